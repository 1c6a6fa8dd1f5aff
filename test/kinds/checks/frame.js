// What every graphic has, whatever it shows: a size, a credit, a name and a notice.
import { usualSizeOf } from '../../../src/kinds/graphic.ts';
import { frameLayouts, labelsIn, saidByHtml, saidByImage, unescapeHtml } from '../labels.js';
import { combinations, CREDIT, localeOf, sheetOf, SIZES, THEMES, where } from '../subject.js';

const SMALL = SIZES[1];

const spell = ({ width, height }) => `${width}×${height}`;

async function measureImage(subject, graphic) {
  const bytes = await subject.bytes(graphic);
  if (graphic.spec.format === 'png')
    return { width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) };
  const [, width, height] = /^<svg [^>]*?width="(\d+)" height="(\d+)"/.exec(bytes.toString());
  return { width, height };
}

export async function* size(subject) {
  const choices = [
    ...combinations({ format: ['png'], theme: subject.imageThemes, size: [SMALL] }),
    ...combinations({ format: ['svg'], theme: subject.imageThemes, size: [{}, SMALL] }),
  ];
  for (const choice of choices) {
    const graphic = subject.graphic(choice);
    const due = spell(choice.width ? choice : usualSizeOf(graphic.spec));
    const found = spell(await measureImage(subject, graphic));
    if (found !== due) yield `${where(choice)} measures ${found}, not ${due}`;
  }
  for (const choice of combinations({ format: ['png'], theme: THEMES, size: SIZES.slice(1) })) {
    const found = spell(sheetOf(subject.graphic(choice)));
    if (found !== spell(choice)) yield `${where(choice)} is laid out at ${found}`;
  }
}

export async function* notice(subject) {
  const message = localeOf({ lang: 'en', units: 'metric' }).say('common.unavailable');
  const imageChoices = [
    ...combinations({ format: ['svg'], size: [{}, { width: 300 }, { height: 200 }] }),
    ...combinations({ format: ['png'], theme: subject.imageThemes, size: [SMALL] }),
  ];
  for (const choice of imageChoices) {
    const due = spell(sheetOf(subject.graphic(choice)));
    const found = spell(await measureImage(subject, subject.notice(choice)));
    if (found !== due) yield `${where(choice)} has a notice of ${found}, not ${due}`;
    const said = saidByImage(subject.notice(choice)).join(' ');
    if (said !== message) yield `${where(choice)} has a notice that says "${said}"`;
  }

  const shapeOf = (graphic) => /aspect-ratio:([\d/]+)/.exec(subject.graphics.fragment(graphic))[1];
  for (const choice of combinations({ theme: THEMES })) {
    if (shapeOf(subject.notice(choice)) !== shapeOf(subject.graphic(choice)))
      yield `${where(choice)} has a notice of another shape as a fragment`;
    if (!saidByHtml(await subject.text(subject.notice(choice))).includes(message))
      yield `${where(choice)} has a page that does not say "${message}"`;
  }
  if ((await subject.text(subject.notice({ format: 'text' }))) !== message)
    yield `text does not say "${message}"`;
  const { error } = JSON.parse(await subject.text(subject.notice({ format: 'json' })));
  if (error !== 'weather_unavailable') yield `json has the error ${error}`;
}

export async function* credit(subject) {
  const isCredit = (words) => words.includes(CREDIT.text);
  for (const choice of combinations({ sample: subject.samples, theme: THEMES })) {
    const graphic = subject.graphic(choice);
    const page = await subject.text(graphic);
    if (!page.includes(`<a href="${CREDIT.url}"`) || !isCredit(saidByHtml(page)))
      yield `${where(choice)} has no link to the provider`;
    for (const layout of subject.isChart ? frameLayouts(graphic) : []) {
      if (!labelsIn(layout).some(({ words }) => isCredit(words)))
        yield `${where(choice)} has no credit in the frame ${spell(layout)}`;
    }
  }
  for (const choice of combinations({ format: ['png'], theme: THEMES, size: SIZES })) {
    if (!saidByImage(subject.graphic(choice)).some(isCredit))
      yield `${where(choice)} has no credit`;
  }
  const line = await subject.text(subject.graphic({ format: 'text' }));
  if (!line.endsWith(`(${CREDIT.text})`)) yield `text does not end in the credit: ${line}`;
  const json = JSON.parse(await subject.text(subject.graphic({ format: 'json' })));
  if (json.credit?.text !== CREDIT.text || json.credit.url !== CREDIT.url)
    yield 'json has no credit';
}

/** The name of each element whose role is `img`. */
function imageNames(markup) {
  return [...markup.matchAll(/<svg [^>]*role="img"[^>]*>/g)].map(([tag]) => {
    const id = /aria-labelledby="([^"]*)"/.exec(tag)?.[1];
    const naming = id ? new RegExp(` id="?${id}"?>([^<]*)`).exec(markup) : undefined;
    return unescapeHtml((naming ?? /aria-label="([^"]*)"/.exec(tag))?.[1] ?? '');
  });
}

export async function* accessibleName(subject) {
  const choices = [
    ...combinations({ theme: THEMES }),
    ...combinations({ sample: subject.samples, theme: THEMES.slice(-1) }),
  ];
  for (const choice of choices) {
    const graphic = subject.graphic(choice);
    const summary = subject.kind.summarize(graphic.model, localeOf(graphic.spec));
    if (!/\p{L}/u.test(summary)) yield `${where(choice)} has no words in its summary`;
    const outputs = await subject.markup(graphic);
    for (const [format, markup] of Object.entries(outputs)) {
      const names = imageNames(markup);
      if (names.length === 0 || names.some((name) => name !== summary))
        yield `${where(choice)} is named ${JSON.stringify(names)} as ${format}`;
    }
  }
}
