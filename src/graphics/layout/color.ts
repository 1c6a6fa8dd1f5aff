/** The `#rrggbb` colour that lies `share` of the way from one to another. */
export function mix(from: string, to: string, share: number): string {
  const end = Buffer.from(to.slice(1), 'hex');
  const mixed = Buffer.from(from.slice(1), 'hex').map((start, channel) =>
    Math.round(start + ((end[channel] as number) - start) * share),
  );
  return `#${Buffer.from(mixed).toString('hex')}`;
}
