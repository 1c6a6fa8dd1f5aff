import { describe, expect, it } from 'vitest';
import { EVERY_THEME, artworkOf } from './pictures.js';

/** Plain vector drawing: no filter, bitmap, SMIL, script, text or style sheet. */
const ALLOWED_TAGS = [
  ...['svg', 'g', 'defs', 'use', 'symbol', 'clipPath', 'mask', 'pattern'],
  ...['path', 'rect', 'circle', 'ellipse', 'line', 'polyline', 'polygon'],
  ...['linearGradient', 'radialGradient', 'stop'],
];

const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const idsOf = ({ markup }) => captures(markup, / id="([^"]*)"/g);

function namesOf(artwork) {
  return [
    ...idsOf(artwork),
    ...captures(artwork.markup, / class="([^"]*)"/g),
    ...captures(artwork.motionCss, /@keyframes ([^{]*)/g),
  ];
}

describe.each(EVERY_THEME)('%s', (_, theme) => {
  const artworks = artworkOf(theme);

  /** Every fault that `find` lists, with the name of its drawing. */
  const faults = (find) =>
    artworks.flatMap((artwork) => find(artwork).map((fault) => `${artwork.name}: ${fault}`));

  it('uses only plain shapes and paint', () => {
    const tags = ({ markup }) => captures(markup, /<([^\s/>]+)/g);
    expect(faults((art) => tags(art).filter((tag) => !ALLOWED_TAGS.includes(tag)))).toEqual([]);
    expect(faults(({ markup }) => captures(markup, / (style|filter|on\w+)=/g))).toEqual([]);
  });

  // resvg drops a layer inside a scene's own clip, or ends its process on it.
  it('has no clip, mask or group opacity in a scene', () => {
    const layers = ({ kind, markup }) =>
      kind === 'scene' ? captures(markup, / (clip-path|mask|opacity)=/g) : [];
    expect(faults(layers)).toEqual([]);
  });

  it('spells no missing value', () => {
    const missing = /(undefined|NaN|Infinity|false|\[object)/g;
    expect(faults(({ markup, motionCss }) => captures(markup + motionCss, missing))).toEqual([]);
  });

  it('defines each id once', () => {
    const repeated = (ids) => ids.filter((id, index) => ids.indexOf(id) !== index);
    expect(faults((artwork) => repeated(idsOf(artwork)))).toEqual([]);
  });

  it('refers only to its own ids', () => {
    const dangling = (artwork) => {
      const own = idsOf(artwork).map((id) => `#${id}`);
      const targets = captures(artwork.markup, /(?:url\(|href=")([^")]*)/g);
      return targets.filter((target) => !own.includes(target));
    };
    expect(faults(dangling)).toEqual([]);
  });

  it('animates no element that has a transform of its own, which CSS would replace', () => {
    const moving = ({ markup }) => captures(markup, /(<[^>]* class="[^>]*>)/g);
    expect(faults((art) => moving(art).filter((tag) => tag.includes(' transform=')))).toEqual([]);
  });

  it('styles nothing outside itself', () => {
    const loose = ({ motionCss, motionClass }) =>
      captures(motionCss, /([^{}]*)\{animation:/g).filter(
        (selector) => !selector.startsWith(`.${motionClass} `),
      );
    expect(faults(loose)).toEqual([]);
  });

  it('draws the same every time', () => {
    expect(artworkOf(theme)).toEqual(artworks);
  });
});

it('shares no id, class or keyframe name between two different drawings', () => {
  const owners = new Map();
  const clashes = [];
  for (const artwork of EVERY_THEME.flatMap(([, theme]) => artworkOf(theme))) {
    const content = artwork.markup + artwork.motionCss;
    for (const name of [artwork.motionClass, ...namesOf(artwork)]) {
      if ((owners.get(name) ?? content) !== content) clashes.push(`${artwork.name}: ${name}`);
      owners.set(name, content);
    }
  }
  expect(owners.size).toBeGreaterThan(1000);
  expect(clashes).toEqual([]);
});
