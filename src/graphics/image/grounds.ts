// What lies under the labels of an SVG or PNG.
import { type Artwork, type CaptionLayout, ICON_SIZE, type Look } from '../../core/look.ts';
import { type NoticeContent, type StripContent, usualSize } from '../content.ts';
import { CAPTION, unitOf } from '../layout/card.ts';
import { skyColor } from '../layout/color.ts';
import { type Area, inset, type Size, wholeArea } from '../layout/size.ts';
import { STRIP, unitSize } from '../layout/strip.ts';
import type { Sheet } from './sheet.ts';
import { element } from './svg.ts';

/** Below this unit, two rules would run together. */
const DOUBLE_RULE_MIN_UNIT = 0.25;

export function iconAt(area: Area, { markup }: Artwork): string {
  return element('svg', { ...area, viewBox: `0 0 ${ICON_SIZE} ${ICON_SIZE}` }, markup);
}

/** A line just outside `area`. */
function ruleRound(area: Area, color: string, width: number, opacity = 1): string {
  const stroke = { stroke: color, 'stroke-width': width, 'stroke-opacity': opacity };
  return element('rect', { ...inset(area, -width / 2), fill: 'none', ...stroke });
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
}

type Ground = Pick<Sheet, 'ground' | 'cornerRadius'>;

function outline({ x, y, width, height }: Area): string {
  return `M${x} ${y}h${width}v${height}h${-width}z`;
}

/** The paper lies over the scene, with the plate cut out of it. */
export function printGround(scene: Scene, layout: CaptionLayout, plate: Area): Ground {
  const overflow = scene.format === 'png' ? 'visible' : 'hidden';
  const d = outline(wholeArea(scene.size)) + outline(plate);
  const ground =
    element('svg', { ...plate, overflow }, scene.artwork.markup) +
    element('path', { d, 'fill-rule': 'evenodd', fill: layout.paper }) +
    doubleRule(plate, layout.rule, unitOf(layout, scene.size));
  return { ground };
}

/** A scene with no caption to make room for. */
export function sceneGround(scene: Scene, layout: Look['layout']): Ground {
  const { artwork, size } = scene;
  if (layout.labels === 'caption') {
    return printGround(scene, layout, plateOf(size, unitOf(layout, size)));
  }
  const cornerRadius = layout.cornerRadius * Math.min(size.width, size.height);
  if (scene.format === 'png') return { ground: artwork.markup, cornerRadius };

  const id = `${artwork.motionClass}-corners`;
  const corners = element('clipPath', { id }, element('rect', { ...size, rx: cornerRadius }));
  return { ground: corners + element('g', { 'clip-path': `url(#${id})` }, artwork.markup) };
}

export interface Panel {
  ground: string;
  /** What is left for its content. */
  area: Area;
  unit: number;
}

export function gradient(id: string, topDown: readonly string[]): string {
  const stops = topDown.map((color, index) =>
    element('stop', { offset: index / (topDown.length - 1), 'stop-color': color }),
  );
  return element('linearGradient', { id, x2: 0, y2: 1 }, stops.join(''));
}

/** The ground of a strip or a notice. */
export function panel({ graphic, look, scope }: StripContent | NoticeContent, size: Size): Panel {
  const whole = unitSize(usualSize(graphic));
  const unit = Math.min(size.width / whole.width, size.height / whole.height);
  const area = inset(wholeArea(size), Math.round(STRIP.padding * unit));

  if (look.layout.labels === 'overlay') {
    const id = `${scope}-sky`;
    const sky = element('rect', { ...size, rx: STRIP.cornerRadius * unit, fill: `url(#${id})` });
    return { ground: gradient(id, [skyColor(look), look.strip.ground]) + sky, area, unit };
  }
  const ruled = inset(wholeArea(size), Math.max(2, Math.round(STRIP.ruleInset * unit)));
  const paper = element('rect', { ...size, fill: look.strip.ground });
  return { ground: paper + doubleRule(ruled, look.layout.rule, unit), area, unit };
}
