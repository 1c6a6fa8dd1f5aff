function channels(color: string): number[] {
  return [1, 3, 5].map((start) => parseInt(color.slice(start, start + 2), 16));
}

/** `from` moved by `amount` (0 to 1) towards `to`. Colours are `#rrggbb`. */
export function mix(from: string, to: string, amount: number): string {
  const target = channels(to);
  const mixed = channels(from).map((value, index) => {
    const channel = Math.round(value + ((target[index] ?? value) - value) * amount);
    return channel.toString(16).padStart(2, '0');
  });
  return `#${mixed.join('')}`;
}
