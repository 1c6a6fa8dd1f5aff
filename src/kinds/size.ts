const READABLE = { height: 180, mostShareOfWidth: 0.75 };

/** For `heightAt`: a wide chart would be too low to read if a narrow image kept its shape. */
export function readableHeightAt(width: number): number {
  return Math.min(READABLE.height, Math.round(width * READABLE.mostShareOfWidth));
}
