/** The bit at which red, green and blue begin in `0xrrggbb`. */
const CHANNEL_SHIFTS = [16, 8, 0];

/** `from` moved by `amount` (0 to 1) towards `to`. Colours are `#rrggbb`. */
export function mix(from: string, to: string, amount: number): string {
  const [start, end] = [parseInt(from.slice(1), 16), parseInt(to.slice(1), 16)];
  let mixed = 0;
  for (const shift of CHANNEL_SHIFTS) {
    const [first, last] = [(start >> shift) & 0xff, (end >> shift) & 0xff];
    mixed |= Math.round(first + (last - first) * amount) << shift;
  }
  return `#${mixed.toString(16).padStart(6, '0')}`;
}
