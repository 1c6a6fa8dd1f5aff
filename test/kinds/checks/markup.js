// A graphic in someone else's page: what it lets in, what it lets out, and what it weighs.
import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import { LABELS } from '../../../src/kinds/fields/labels.ts';
import { saidByHtml, saidByImage } from '../labels.js';
import { mapLeaves } from '../models.js';
import { combinations, THEMES, where } from '../subject.js';

/** Markup, quotes, an entity, an ICU argument and a pattern of `replace`, short enough to be shown. */
const HOSTILE = `<q>"'&lt;{0}$&`;
const HOSTILE_CREDIT = { text: HOSTILE, url: `https://example.com/"><q>` };

/** In gzipped bytes of a whole page. */
const BUDGET = 13_000;
const OWN_BUDGETS = { board: 28_000, 'meteogram alibrio': 10_000 };

/** Replaces the model's own prose, such as an issuer's words, wherever the graphic shows it. */
function withHostileProse(graphic) {
  const said = saidByImage(graphic).join('\n');
  const isProse = (value) => typeof value === 'string' && /^\p{Lu}\p{Ll}{2}/u.test(value);
  const isShown = (value) => said.toLowerCase().includes(value.slice(0, 12).toLowerCase());
  const change = (value) => (isProse(value) && isShown(value) ? HOSTILE : value);
  return { ...graphic, model: mapLeaves(graphic.model, change), credits: [HOSTILE_CREDIT] };
}

function isWellFormed(svg) {
  try {
    return Boolean(new DOMParser({ onError: onErrorStopParsing }).parseFromString(svg, 'text/xml'));
  } catch {
    return false;
  }
}

export async function* escaping(subject) {
  const fields = LABELS.filter((name) => name in subject.kind.fields);
  const labels = Object.fromEntries(fields.map((name) => [name, HOSTILE]));
  const shows = (text) => text.toLowerCase().includes(HOSTILE);

  for (const choice of combinations({ theme: THEMES })) {
    const labelled = subject.graphic({ ...choice, ...labels });
    const graphic = withHostileProse(labelled);
    const outputs = await subject.markup(graphic);
    for (const [format, markup] of Object.entries(outputs)) {
      if (/<q>/i.test(markup)) yield `${where(choice)} lets a label in as markup, as ${format}`;
    }
    if (outputs.svg && !isWellFormed(outputs.svg))
      yield `${where(choice)} is not well formed as svg`;
    if (fields.length === 0) continue;
    if (!shows(saidByHtml(await subject.text(labelled))))
      yield `${where(choice)} does not show a label as it was sent, as html`;
    if (!saidByImage(labelled).some(shows))
      yield `${where(choice)} does not show a label as it was sent, as an image`;
  }
}

const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

function namesIn(markup) {
  const css = captures(markup, /<style>(.*?)<\/style>/gs).join('');
  const isKeyframe = (selector) => /^(from|to|[\d.]+%)$/.test(selector);
  return {
    ids: captures(markup, / id="([^"]*)"/g),
    references: captures(markup, /(?:href="#|url\(#)([^")]*)/g),
    animations: captures(css, /@keyframes ([\w-]+)/g),
    classes: captures(markup, / class="([^"]*)"/g).flatMap((list) => list.split(' ')),
    selectors: captures(css, /(?<=^|[{}])([^{}@]+)\{/g)
      .flatMap((list) => list.split(/,(?![^(]*\))/))
      .filter((selector) => !isKeyframe(selector.trim())),
  };
}

function* findClashes(own, other) {
  const ids = new Set();
  for (const id of own.ids) {
    if (ids.has(id) || other.ids.includes(id)) yield `uses the id ${id} twice`;
    ids.add(id);
  }
  for (const id of own.references) if (!ids.has(id)) yield `refers to ${id}, which it lacks`;
  for (const name of own.animations) {
    if (other.animations.includes(name)) yield `shares the animation ${name}`;
  }
  for (const selector of own.selectors) {
    const classes = captures(selector, /\.([a-z_][\w-]*)/gi);
    if (classes.every((name) => other.classes.includes(name)))
      yield `has a rule that reaches outside it: ${selector}`;
  }
}

export async function* ownNames(subject) {
  for (const choice of combinations({ theme: THEMES, scheme: ['auto'] })) {
    // The two are as alike as can be, so any name that follows from the content is the same.
    const first = subject.graphic(choice);
    const own = await subject.markup(first);
    const other = await subject.markup({ ...first, updatedAt: first.updatedAt + 1 });
    for (const format of ['fragment', 'svg'].filter((name) => name in own)) {
      const clashes = findClashes(namesIn(own[format]), namesIn(other[format]));
      for (const clash of clashes) yield `${where(choice)} as ${format} ${clash}`;
    }
  }
}

export async function* weight(subject) {
  const { name } = subject.kind;
  for (const choice of combinations({ sample: subject.samples, theme: THEMES })) {
    const budget = OWN_BUDGETS[`${name} ${choice.theme}`] ?? OWN_BUDGETS[name] ?? BUDGET;
    const { length } = await subject.bytes(subject.graphic(choice), true);
    if (length > budget) yield `${where(choice)} weighs ${length} bytes, over ${budget}`;
  }
}
