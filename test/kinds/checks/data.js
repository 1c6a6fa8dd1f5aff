// Values: those that are missing, and the formats that give them bare.
import { isDeepStrictEqual } from 'node:util';
import { UNIT_SYSTEMS } from '../../../src/core/units.ts';
import { jsonFormatSchema } from '../../../src/kinds/data-formats.ts';
import { imageLayout, saidByImage } from '../labels.js';
import { leavesOf, mapLeaves } from '../models.js';
import { combinations, inFormat, LANGS, localeOf, sheetOf, THEMES, where } from '../subject.js';

const STRAY_VALUE = /NaN|undefined|null|Infinity|∞|\[object/;
/** Numbers from here on are instants, for which zero means nothing. */
const INSTANTS_FROM = 1e9;

/** JSON would hide a NaN as null, and a sheet rightly has fields that are undefined. */
function spellSheet(sheet) {
  return leavesOf(sheet)
    .map(({ value }) => (value === undefined ? '' : String(value)))
    .join(' ');
}

export async function* strayValues(subject) {
  const choices = [
    ...combinations({ sample: subject.samples, theme: THEMES }),
    ...combinations({ sample: subject.samples, units: ['us'], scheme: ['auto'], lang: ['ar'] }),
  ];
  for (const choice of choices) {
    const graphic = subject.graphic(choice);
    const outputs = {
      html: await subject.text(graphic),
      image: spellSheet(sheetOf(inFormat(graphic, 'svg'))),
      text: await subject.text(inFormat(graphic, 'text')),
    };
    for (const [format, output] of Object.entries(outputs)) {
      const at = output.search(STRAY_VALUE);
      const excerpt = output.slice(Math.max(0, at - 30), at + 30);
      if (at >= 0) yield `${where(choice)} has a stray value as ${format}: ${excerpt}`;
    }
  }
}

/** The paths at which `missing` has a null and `usual` has a measurement. */
function findGaps(usual, missing) {
  const isMeasurement = ({ value }) => typeof value === 'number' && value < INSTANTS_FROM;
  const measured = new Set(
    leavesOf(usual).flatMap((leaf) => (isMeasurement(leaf) ? leaf.path : [])),
  );
  const gaps = leavesOf(missing).filter(({ value, path }) => value === null && measured.has(path));
  return new Set(gaps.map(({ path }) => path));
}

const countOf = (text, pattern) => text.match(pattern)?.length ?? 0;
const countZeros = (text) => countOf(text, /(?<![\d.,:])0(?![\d.,:])/g);
const countMarks = (drawing) => countOf(drawing, /"type"|[MLHVCQA] ?-?[\d.]/gi);

/**
 * Fills each sort of gap with 0, and with 1. A gap is shown as zero if it gives what 0 gives, while
 * 1 shows that this is a value. To draw nothing for both, as for a bar of no height, is no fault.
 */
export function* gapsAsZero(subject) {
  const missing = subject.graphic({ sample: 'missing', format: 'svg' });
  const locale = localeOf(missing.spec);

  for (const path of findGaps(subject.graphic().model, missing.model)) {
    const filled = [null, 0, 1].map((filling) => ({
      ...missing,
      model: mapLeaves(missing.model, (value, at) => (at === path ? (value ?? filling) : value)),
    }));

    const [gapWords, zeroWords, oneWords] = filled.map((graphic) =>
      [subject.kind.summarize(graphic.model, locale), ...saidByImage(graphic)].join('\n'),
    );
    if (gapWords === zeroWords && countZeros(zeroWords) > countZeros(oneWords))
      yield `a gap in model${path} is written as zero`;

    const [gapData, , oneData] = filled.map(({ model }) =>
      leavesOf(subject.kind.data.of(model, locale)),
    );
    const follows = (leaf, index) =>
      oneData[index]?.path === leaf.path && oneData[index].value === 1;
    const zeroed = gapData.find((leaf, index) => leaf.value === 0 && follows(leaf, index));
    if (zeroed) yield `a gap in model${path} is 0 in data${zeroed.path}`;

    if (!subject.isChart) continue;
    const [gap, zero, one] = filled.map((graphic) => JSON.stringify(imageLayout(graphic)));
    if (gap === zero && zero !== one && countMarks(zero) >= countMarks(one))
      yield `a gap in model${path} is drawn as zero`;
  }
}

export async function* json(subject) {
  const { kind } = subject;
  const schema = jsonFormatSchema(kind);
  const choices = combinations({ format: ['json'], sample: subject.samples, units: UNIT_SYSTEMS });
  for (const choice of choices) {
    const graphic = subject.graphic(choice);
    // The data is also checked before it is written, when a NaN has yet to become null.
    const results = [
      kind.data.schema.safeParse(kind.data.of(graphic.model, localeOf(graphic.spec))),
      schema.safeParse(JSON.parse(await subject.text(graphic))),
    ];
    const issue = results.find(({ error }) => error)?.error.issues[0];
    if (issue)
      yield `${where(choice)} is off its schema at ${issue.path.join('.')}: ${issue.message}`;
  }
}

/** A model's JSON is the key of its graphic in the caches. */
export function* plainModel(subject) {
  const spell = (model) =>
    leavesOf(model).flatMap(({ value }) => (value === undefined ? [] : [`${value}`]));
  for (const choice of combinations({ sample: subject.samples })) {
    const { model } = subject.graphic(choice);
    let hasCollections = false;
    const json = JSON.stringify(model, (_, value) => {
      hasCollections ||= value instanceof Map || value instanceof Set;
      return value;
    });
    if (hasCollections || !isDeepStrictEqual(spell(JSON.parse(json)), spell(model)))
      yield `${where(choice)} has a model that is not plain JSON`;
  }
}

export async function* oneLine(subject) {
  const city = 'city' in subject.kind.fields ? ['Two\nlines\u2028or three'] : [undefined];
  const choices = combinations({ format: ['text'], sample: subject.samples, lang: LANGS, city });
  for (const choice of choices) {
    const line = await subject.text(subject.graphic(choice));
    if (!/^\S.*\S$/.test(line) || /\p{Cc}/u.test(line))
      yield `${where(choice)} is not one line: ${JSON.stringify(line)}`;
  }
}
