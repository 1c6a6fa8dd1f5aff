// Where labels lie and what they are made of, by the boxes that the pen keeps for them.
import { inset, overlaps } from '../../../src/graphics/layout/size.ts';
import { hasRightToLeft } from '../../../src/languages/direction.ts';
import { imageLayout, labelsIn, layoutsOf, runsIn, saidByImage, shapesIn } from '../labels.js';
import { combinations, LANGS, localeOf, sheetOf, SIZES, THEMES, where } from '../subject.js';

export const SMALLEST = { label: 11, credit: 9 };

/** In pixels. Letters do not fill their boxes, so boxes may touch. */
const SLACK = 0.5;
/** Nor does an icon fill its square: this share of each side is clear. */
const ICON_MARGIN = 0.2;

const RAW_MESSAGE = /[{}]|\b(?:plural|select(?:ordinal)?),|\b[a-z]+\.[a-z]+[A-Z]\w*/;

/** Each choice as HTML, and as an image of each size. */
export function inEveryShape(choices) {
  const shapes = [{ format: 'html' }, ...combinations({ format: ['png'], size: SIZES })];
  return choices.flatMap((choice) => shapes.map((shape) => ({ ...choice, ...shape })));
}

function iconBoxes(layout) {
  return shapesIn(layout, 'icon').map(({ x, y, size }) =>
    inset({ x: x - size / 2, y: y - size / 2, width: size, height: size }, size * ICON_MARGIN),
  );
}

export function* findCollisions({ width, height }, labels, icons = []) {
  const boxes = labels.map(({ box }) => inset(box, SLACK));
  for (const [index, box] of boxes.entries()) {
    const { words } = labels[index];
    const isInside = box.x + box.width <= width && box.y + box.height <= height;
    if (!(box.x >= 0 && box.y >= 0 && isInside)) yield `"${words}" leaves the picture`;
    const hit = boxes.findIndex((other, at) => at < index && overlaps(box, other));
    if (hit >= 0) yield `"${words}" collides with "${labels[hit].words}"`;
    if (icons.some((icon) => overlaps(box, icon))) yield `"${words}" collides with a symbol`;
  }
}

function* findSmallType(labels) {
  for (const { words, spans, purpose } of labels) {
    const size = Math.min(...spans.map((span) => span.size));
    if (size < (purpose === 'credit' ? SMALLEST.credit : SMALLEST.label))
      yield `"${words}" is set in ${size} px`;
  }
}

function usualChoices({ samples }) {
  const small = { format: ['png'], size: [SIZES[2]] };
  return [
    ...inEveryShape(combinations({ sample: samples, theme: THEMES })),
    ...combinations({ lang: LANGS, theme: THEMES.slice(0, 2), ...small }),
  ];
}

export function* labelPlaces(subject, choices = usualChoices(subject)) {
  for (const choice of choices) {
    for (const layout of layoutsOf(subject.graphic(choice))) {
      const labels = labelsIn(layout);
      const at = `${where(choice)} at ${Math.round(layout.width)}×${Math.round(layout.height)}`;
      for (const fault of findCollisions(layout, labels, iconBoxes(layout)))
        yield `${at}: ${fault}`;
      for (const fault of findSmallType(labels)) yield `${at}: ${fault}`;
    }
  }
}

/** A page that none of its frames fits shows the first one scaled down, type and all. */
export function* smallestFrame(subject) {
  const frames = subject.kind.frames(subject.graphic().spec);
  for (const { width, height } of SIZES.slice(1)) {
    if (!frames.some((frame) => frame.width <= width && frame.height <= height))
      yield `no frame fits in ${width}×${height}, so type shrinks there`;
  }
}

function* findUnmirrored(graphic) {
  const locale = localeOf(graphic.spec);
  const layout = imageLayout(graphic);
  const labels = labelsIn(layout).filter(({ keepSides }) => !keepSides);
  const fromTheLeft = labelsIn(imageLayout(graphic, { ...locale, direction: 'ltr' }));

  // A scene is not mirrored, so words on its sky stay there and only change their alignment.
  const sky = shapesIn(layout, 'scene').find(({ rule }) => !rule);

  for (const { words, spans, x, y, align } of labels) {
    const inReadingOrder = spans.toReversed().map(({ text }) => text);
    const twins = fromTheLeft.filter((one) => one.words === inReadingOrder.join('') && one.y === y);
    const isOpposite = (twin) =>
      sky && y < sky.height ? twin.align !== align : Math.abs(layout.width - twin.x - x) < 1;
    if (twins.length > 0 && !twins.some(isOpposite)) yield `"${words}" is not on the other side`;
    if (twins.length === 0 && fromTheLeft.some((one) => one.words === words && one.y === y))
      yield `the parts of "${words}" run from the left`;
    if (spans.some(({ text, direction }) => hasRightToLeft(text) && direction !== 'rtl'))
      yield `"${words}" is set from the left`;
  }
}

function* findLeftAligned(graphic) {
  const aligned = runsIn(sheetOf(graphic).labels).filter(({ align }) => align === 'left');
  for (const { text } of aligned) yield `"${text}" is set from the left`;
}

export async function* rightToLeft(subject) {
  for (const choice of combinations({ theme: THEMES, lang: ['ar'] })) {
    const graphic = subject.graphic(choice);
    const faults = subject.isChart ? findUnmirrored(graphic) : findLeftAligned(graphic);
    for (const fault of faults) yield `${where(choice)}: ${fault}`;
    if (!/<html lang="ar" dir="rtl"/.test(await subject.text(graphic)))
      yield `${where(choice)}: the page does not say that it runs from the right`;
  }
}

export function* languages(subject) {
  const ownKey = new RegExp(`\\b(?:common|${subject.kind.name})\\.[a-z]`);
  for (const choice of combinations({ sample: subject.samples, lang: LANGS, format: ['png'] })) {
    const graphic = subject.graphic(choice);
    const summary = subject.kind.summarize(graphic.model, localeOf(graphic.spec));
    const lines = [summary, ...saidByImage(graphic)];
    const missing = subject.graphics.missingCharacters(lines.join(' '));
    if (missing.length > 0) yield `${where(choice)} has no glyph for ${missing.join(' ')}`;
    const raw = lines.find((line) => RAW_MESSAGE.test(line) || ownKey.test(line));
    if (raw) yield `${where(choice)} shows a raw message: ${raw}`;
  }
}
