import { el, num } from '../../core/svg.ts';
import type { ChartContent } from '../content.ts';
import { createPenKit, drawLayout } from '../drawing/frame.ts';
import { createIconSet, type IconSet } from '../drawing/icons.ts';
import { FIXED_SPACE, type Writers, writeShapes } from '../drawing/markup.ts';
import type { Icon, Layout, Text } from '../drawing/shapes.ts';
import { createSceneWriter } from '../drawing/scene.ts';
import type { Library } from '../files/library.ts';
import type { PenKit } from '../drawing/pen.ts';
import { artworkOf } from '../files/part.ts';
import { type Area, inset, overlaps } from '../layout/size.ts';
import type { Greys } from '../presentation.ts';
import { adaptToEink, shadeOf, snapToPixels, solidLine, WHITE } from './eink.ts';
import type { Composition, EinkLayers, Sheet } from './sheet.ts';

/** On e-ink a scene's sky is as white as the page, so a line sets it off. In pixels. */
const SCENE_RULE = 1.2;

/** A chart that is larger than usual both ways is drawn at a smaller size and scaled up. */
export function drawImageLayout(
  content: ChartContent,
  kit: PenKit,
): { layout: Layout; scale: number } {
  const { chart, common } = content;
  const { width, height } = chart.size(common.presentation);
  const usual = chart.size({});
  const scale = Math.max(1, Math.min(width / usual.width, height / usual.height));
  const size = { width: width / scale, height: height / scale };
  return { layout: drawLayout(content, kit, size, { roundByDefault: true }), scale };
}

/** Writes a layout's shapes, and hands back its text, which the rasteriser sets. */
function writeLayout(
  layout: Layout,
  scale: number,
  pictures: Omit<Writers, 'text'>,
): { markup: string; lines: Text[] } {
  const lines: Text[] = [];
  const writers: Writers = {
    ...pictures,
    text(text, _space, origin) {
      lines.push({ ...text, x: origin.x + text.x, y: origin.y + text.y });
      return '';
    },
  };
  const layers = layout.layers.map(({ shapes, margins: { left, top } }) => {
    const written = writeShapes(shapes, FIXED_SPACE, writers, { x: left, y: top });
    return written && el('g', { transform: `translate(${left} ${top})` }, written);
  });
  return { markup: enlarge(layers.join(''), scale), lines };
}

function enlarge(markup: string, scale: number): string {
  return el('g', { transform: `scale(${num(scale, 5)})` }, markup);
}

/** The whole pixels of a scaled window that lie within the image. */
function pixelsOf({ x, y, width, height }: Area, scale: number): Area {
  const [left, top] = [Math.ceil(x * scale), Math.ceil(y * scale)];
  const [right, bottom] = [Math.round((x + width) * scale), Math.round((y + height) * scale)];
  return { x: left, y: top, width: Math.max(1, right - left), height: Math.max(1, bottom - top) };
}

function einkSheet(content: ChartContent, kit: PenKit, icons: IconSet, greys: Greys): Sheet {
  const { chart, common, part } = content;
  const { layout, scale } = drawImageLayout(content, kit);
  const paper = kit.colors.palette.background;
  const eink: EinkLayers = { greys, paper: shadeOf(paper), engraved: kit.look.engraved };
  const placed: Icon[] = [];
  for (const layer of layout.layers) layer.shapes = snapToPixels(layer.shapes, scale);
  const { markup: backdrop, lines } = writeLayout(layout, scale, {
    icon(icon, _space, origin) {
      placed.push({ ...icon, x: origin.x + icon.x, y: origin.y + icon.y });
      return '';
    },
    scene(window) {
      eink.scene = part && { markup: artworkOf(part).markup, area: pixelsOf(window, scale) };
      // The scene covers all of this but its rim.
      const { x, y, width, height } = inset(window, -SCENE_RULE);
      return el('rect', { x, y, width, height, fill: kit.colors.palette.text });
    },
  });
  if (placed.length > 0) {
    const uses = enlarge(placed.map((icon) => icons.use(icon, FIXED_SPACE)).join(''), scale);
    const side = Math.min(...placed.map(({ size }) => size)) * scale;
    eink.icons = { markup: icons.definitions() + uses, side };
  }

  const paperUnder = ({ x, y }: Text): string => {
    const at = { x: x * scale, y: y * scale, width: 1, height: 1 };
    return eink.scene && overlaps(at, eink.scene.area) ? WHITE : paper;
  };
  const chartText = { lines: lines.map((line) => solidLine(line, paperUnder(line))), scale };
  return { ...chart.size(common.presentation), backdrop, chartText, eink };
}

export function composeChart(asked: ChartContent, library: Library, scope: string): Composition {
  const content = adaptToEink(asked);
  const { chart, common } = content;
  const { presentation } = common;
  const kit = createPenKit(content, scope);
  const icons = createIconSet(library, presentation, scope);
  const scene = createSceneWriter(content, scope);

  function colorSheet(): Sheet {
    const { layout, scale } = drawImageLayout(content, kit);
    const { markup, lines } = writeLayout(layout, scale, { icon: icons.use, scene: scene.write });
    const backdrop = icons.definitions() + markup;
    return { ...chart.size(presentation), backdrop, chartText: { lines, scale } };
  }

  return {
    sheet: presentation.greys ? einkSheet(content, kit, icons, presentation.greys) : colorSheet(),
    scope,
    css: (markup) =>
      icons.motionCss() + scene.motionCss() + kit.colors.darkRules(markup, `.${scope} `),
  };
}
