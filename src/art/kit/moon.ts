import { num } from '../../core/svg.ts';

/**
 * Path data for the lit part of a moon about the origin, as the north sees it: it waxes from the
 * right. `phase` runs from 0 (new, which has no lit part) through 0.5 (full) towards 1.
 */
export function litPartOfMoon(phase: number, radius: number): string {
  if (phase === 0) return '';
  const waxing = phase <= 0.5;
  const bulge = Math.cos(phase * 2 * Math.PI);
  const crescent = bulge > 0;
  const [r, terminatorRadius] = [num(radius), num(Math.abs(bulge) * radius)];
  const limb = `A${r} ${r} 0 0 ${Number(waxing)} 0 ${r}`;
  const terminator = `A${terminatorRadius} ${r} 0 0 ${Number(waxing !== crescent)} 0-${r}`;
  return `M0-${r}${limb}${terminator}z`;
}

/** The rest of the disc, which is what would be lit half a month later. */
export function darkPartOfMoon(phase: number, radius: number): string {
  return litPartOfMoon((phase + 0.5) % 1, radius);
}

/** From 0 at new moon to 1 at full. */
export function litShareOfMoon(phase: number): number {
  return (1 - Math.cos(phase * 2 * Math.PI)) / 2;
}
