import { el, num } from '../../core/svg.ts';
import type { ChartContent } from '../content.ts';
import { createPenKit, drawLayout } from '../drawing/frame.ts';
import { createIconSet } from '../drawing/icons.ts';
import { FIXED_SPACE, type Writers, writeShapes } from '../drawing/markup.ts';
import type { Layout, Text } from '../drawing/shapes.ts';
import { createSceneWriter } from '../drawing/scene.ts';
import type { Library } from '../files/library.ts';
import type { PenKit } from '../drawing/pen.ts';
import type { Composition } from './sheet.ts';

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

export function composeChart(content: ChartContent, library: Library, scope: string): Composition {
  const { chart, common } = content;
  const kit = createPenKit(content, scope);
  const icons = createIconSet(library, common.presentation, scope);
  const scene = createSceneWriter(content, scope);
  const { layout, scale } = drawImageLayout(content, kit);

  const lines: Text[] = [];
  const writers: Writers = {
    icon: icons.use,
    scene: scene.write,
    text(text, _space, origin) {
      lines.push({ ...text, x: origin.x + text.x, y: origin.y + text.y });
      return '';
    },
  };
  const layers = layout.layers.map(({ shapes, margins: { left, top } }) => {
    const written = writeShapes(shapes, FIXED_SPACE, writers, { x: left, y: top });
    return written && el('g', { transform: `translate(${left} ${top})` }, written);
  });

  const backdrop = icons.definitions() + el('g', { transform: `scale(${num(scale, 5)})` }, layers);
  return {
    sheet: { ...chart.size(common.presentation), backdrop, chartText: { lines, scale } },
    scope,
    css: (markup) =>
      icons.motionCss() + scene.motionCss() + kit.colors.darkRules(markup, `.${scope} `),
  };
}
