// What a graphic says, and where.
import { createPenKit, drawLayout } from '../../src/graphics/drawing/frame.ts';
import { boxOf } from '../../src/graphics/drawing/text.ts';
import { drawImageLayout } from '../../src/graphics/image/chart.ts';
import { contentFor, sheetOf } from './subject.js';

export const wordsOf = ({ spans }) => spans.map(({ text }) => text).join('');

/** A chart as an image shows it. */
export function imageLayout(graphic, locale) {
  const content = contentFor(graphic, locale);
  return drawImageLayout(content, createPenKit(content, 'c')).layout;
}

/** A chart in each of the frames that HTML has. */
export function frameLayouts(graphic) {
  const content = contentFor(graphic);
  const kit = createPenKit(content, 'c');
  return content.chart.frames.map((size) => drawLayout(content, kit, size, {}));
}

export function layoutsOf(graphic) {
  return graphic.spec.format === 'html' ? frameLayouts(graphic) : [imageLayout(graphic)];
}

function place(shapes, origin, type) {
  return shapes.flatMap((shape) => {
    if (shape.type !== type && shape.type !== 'group') return [];
    const keepSides = origin.keepSides || shape.keepSides;
    const at = { ...origin, x: origin.x + shape.x, y: origin.y + shape.y, keepSides };
    return shape.type === 'group' ? place(shape.shapes, at, type) : [{ ...shape, ...at }];
  });
}

/** A layout's shapes of one type, placed from its corner, each with its layer's `purpose`. */
export function shapesIn({ layers }, type) {
  return layers.flatMap(({ shapes, margins, purpose }) =>
    place(shapes, { x: margins.left, y: margins.top, purpose }, type),
  );
}

export function labelsIn(layout) {
  return shapesIn(layout, 'text').map((text) => ({
    ...text,
    words: wordsOf(text),
    box: boxOf(text),
  }));
}

/** The labels in a picture's block of text. */
export function runsIn(block) {
  const flatten = (item) => (item.children ? item.children.flatMap(flatten) : [item]);
  return block ? flatten(block.box) : [];
}

/** Every line that an SVG or a PNG shows. */
export function saidByImage(graphic) {
  const { chartText, labels, fixedText } = sheetOf(graphic);
  const runs = [...runsIn(labels), ...runsIn(fixedText)];
  return [...(chartText?.lines ?? []).map(wordsOf), ...runs.map(({ text }) => text)];
}

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"' };

export function unescapeHtml(markup) {
  return markup.replace(/&(?:#(\d+)|(\w+));/g, (entity, code, name) =>
    code ? String.fromCodePoint(code) : (ENTITIES[name] ?? entity),
  );
}

/** The text that a page or a fragment shows. */
export function saidByHtml(html) {
  return unescapeHtml(html.replace(/<(style|title)\b.*?<\/\1>|<[^>]*>/gs, ''));
}
