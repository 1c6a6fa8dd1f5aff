import { d, num } from '../../core/svg.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Point } from '../../graphics/layout/size.ts';
import type { MoonView } from './moon.ts';

const FLAT = { lit: '#fbeec2', dark: '#27346b', seas: '#8d7c4e' };
/** The dark plains, as x, y and radius in the moon's radii. */
const SEAS = [
  [-0.3, -0.38, 0.24],
  [0.2, -0.34, 0.17],
  [0.42, -0.02, 0.2],
  [-0.46, 0.14, 0.2],
  [-0.1, 0.42, 0.13],
] as const;

/** Half the limb, and back along the terminator, which is half an ellipse. */
export function litPath({ illumination, litSide }: MoonView, radius: number): string {
  const towardsSun = -90 - litSide;
  const radians = (towardsSun * Math.PI) / 180;
  const horn = { x: -Math.sin(radians) * radius, y: Math.cos(radians) * radius };
  // SVG grows radii that are too small until they fit, which gives exact halves despite rounding.
  const bulge = num(Math.abs(1 - 2 * illumination), 3);
  const limb = d`M${-horn.x} ${-horn.y}A1 1 0 0 1 ${horn.x} ${horn.y}`;
  const sweep = illumination > 0.5 ? 1 : 0;
  return limb + d`A${bulge} 1 ${towardsSun} 0 ${sweep} ${-horn.x} ${-horn.y}z`;
}

function drawFace(pen: Pen, moon: MoonView, radius: number): void {
  const { colors, palette, engraved } = pen;
  const both = (color: string): string => colors.pick(color, color);
  const centre = { x: 0, y: 0 };
  const dark = engraved
    ? pen.hatch(both(FLAT.dark), { angle: 0, spacing: 2, weight: 1.5 })
    : both(FLAT.dark);
  pen.circle(centre, radius, { fill: dark });
  pen.path(litPath(moon, radius), { fill: both(FLAT.lit) });
  const seaPaint = engraved
    ? { stroke: both(FLAT.dark), strokeWidth: 0.5 }
    : { fill: both(FLAT.seas), opacity: 0.2 };
  if (radius >= 16) {
    for (const [x, y, size] of SEAS)
      pen.circle({ x: x * radius, y: y * radius }, size * radius, seaPaint);
  }
  pen.circle(centre, radius, {
    stroke: engraved ? palette.text : palette.muted,
    strokeWidth: engraved ? 1 : 0.6,
  });
  pen.reserve({ x: -radius, y: -radius, width: 2 * radius, height: 2 * radius });
}

/** The moon as it stands in the place's sky, in any language's direction. */
export function drawMoon(pen: Pen, moon: MoonView, centre: Point, radius: number): void {
  pen.pin(centre, (face) => drawFace(face, moon, radius), { keepSides: true });
}
