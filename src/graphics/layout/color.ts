import type { Look } from '../../core/look.ts';

function channels(color: string): number[] {
  return [...Buffer.from(color.slice(1), 'hex')];
}

function hex(rgb: readonly number[]): string {
  return `#${Buffer.from(Uint8ClampedArray.from(rgb)).toString('hex')}`;
}

function between(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

function mix(from: string, to: string, share: number): number[] {
  const end = channels(to);
  return channels(from).map((start, channel) => between(start, end[channel] as number, share));
}

function chroma(rgb: readonly number[]): number {
  return Math.max(...rgb) - Math.min(...rgb);
}

/** Blue mixed with amber is grey. This gives it back some of their colour, as a green. */
function vividMix(from: string, to: string, share: number): number[] {
  const mixed = mix(from, to, share);
  const wanted = between(chroma(channels(from)), chroma(channels(to)), share);
  const gain = Math.sqrt(wanted / Math.max(1, chroma(mixed)));
  const middle = (Math.max(...mixed) + Math.min(...mixed)) / 2;
  return mixed.map((channel) => middle + (channel - middle) * gain);
}

/** Evenly spaced colours of a range bar, from its top down. A print only overlays its two inks. */
export function rangeColors(
  { strip, layout }: Look,
  range: { from: number; to: number },
): string[] {
  const blend = layout.labels === 'caption' ? mix : vividMix;
  const places = [0, 0.25, 0.5, 0.75, 1].map((share) => between(range.to, range.from, share));
  return places.map((place) => hex(blend(strip.cold, strip.warm, place)));
}

/** The top of a strip that is not a print, from which it grades down to its ground like a sky. */
export function skyColor({ strip }: Look): string {
  return hex(mix(strip.ground, strip.track, 0.5));
}
