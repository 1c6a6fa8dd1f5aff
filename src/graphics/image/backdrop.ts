// What lies under the labels of an SVG or PNG.
import { type Artwork, type CaptionLayout, ICON_SIZE, type Look } from '../../core/look.ts';
import { el } from '../../core/svg.ts';
import { CAPTION, cornerShare, unitOf } from '../layout/card.ts';
import { type Area, inset, type Size, wholeArea } from '../layout/size.ts';
import type { Sheet } from './sheet.ts';

/** Below this unit, two rules would run together. */
const DOUBLE_RULE_MIN_UNIT = 0.25;

export function iconAt(area: Area, { markup }: Artwork): string {
  return el('svg', { ...area, viewBox: `0 0 ${ICON_SIZE} ${ICON_SIZE}` }, markup);
}

/** A line just outside `area`. */
function ruleRound(area: Area, color: string, width: number, opacity = 1): string {
  const stroke = { stroke: color, 'stroke-width': width, 'stroke-opacity': opacity };
  return el('rect', { ...inset(area, -width / 2), fill: 'none', ...stroke });
}

/** Both rules fall on whole pixels, so that a PNG has them sharp. */
function doubleRule(plate: Area, color: string, unit: number): string {
  const heavy = Math.max(1, Math.round(CAPTION.heavyRule * unit));
  if (unit < DOUBLE_RULE_MIN_UNIT) return ruleRound(plate, color, heavy);
  const outer = inset(plate, -heavy - Math.max(1, Math.round(CAPTION.ruleGap * unit)));
  const fine = Math.max(1, Math.round(CAPTION.fineRule * unit));
  return ruleRound(plate, color, heavy) + ruleRound(outer, color, fine, 0.6);
}

/** The plate of a print, with even margins unless a caption needs more of the lower one. */
export function plateOf(size: Size, unit: number, lowerMargin = 0): Area {
  const margin = Math.max(1, Math.round(CAPTION.margin * unit));
  const plate = inset(wholeArea(size), margin);
  return { ...plate, height: size.height - margin - Math.max(margin, Math.round(lowerMargin)) };
}

export interface Scene {
  artwork: Artwork;
  size: Size;
  /**
   * A scene reaches far past its box. resvg draws what is clipped into a layer up to sixteen times
   * the canvas, and aborts on some such layers. So a PNG's scene is never clipped.
   */
  format: 'svg' | 'png';
  corners?: 'round' | 'square' | undefined;
}

type Backdrop = Pick<Sheet, 'backdrop' | 'cornerRadius' | 'plate'>;

function outline({ x, y, width, height }: Area): string {
  return `M${x} ${y}h${width}v${height}h${-width}z`;
}

/** An SVG is clipped at its corners. A PNG's are cleared after it is drawn. */
function withCorners(backdrop: string, scene: Scene, layout: Look['layout']): Backdrop {
  const { artwork, size, format, corners } = scene;
  const cornerRadius = cornerShare(layout, corners) * Math.min(size.width, size.height);
  if (format === 'png') return { backdrop, cornerRadius };
  if (cornerRadius === 0 && layout.labels === 'caption') return { backdrop };

  const id = `${artwork.motionClass}-corners`;
  const clip = el('clipPath', { id }, el('rect', { ...size, rx: cornerRadius }));
  return { backdrop: clip + el('g', { 'clip-path': `url(#${id})` }, backdrop) };
}

/** The paper lies over the scene, with the plate cut out of it. */
export function printBackdrop(scene: Scene, layout: CaptionLayout, plate: Area): Backdrop {
  const overflow = scene.format === 'png' ? 'visible' : 'hidden';
  const d = outline(wholeArea(scene.size)) + outline(plate);
  const backdrop =
    el('svg', { ...plate, overflow }, scene.artwork.markup) +
    el('path', { d, 'fill-rule': 'evenodd', fill: layout.paper }) +
    doubleRule(plate, layout.rule, unitOf(layout, scene.size));
  return { ...withCorners(backdrop, scene, layout), plate };
}

/** A scene with no caption to make room for. */
export function sceneBackdrop(scene: Scene, layout: Look['layout']): Backdrop {
  const { artwork, size } = scene;
  if (layout.labels === 'caption') {
    return printBackdrop(scene, layout, plateOf(size, unitOf(layout, size)));
  }
  return withCorners(artwork.markup, scene, layout);
}
