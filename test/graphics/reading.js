// Reads what a chart says, from its page or from the outlines of its SVG.
import { openPregenerated } from '../../src/graphics/files/manifest.ts';
import { createFontLoader } from '../../src/graphics/fonts/loader.ts';
import { createOutliner } from '../../src/graphics/raster/outlines.ts';

const ROLES = ['title', 'body', 'aside'];
const OUTLINED_LABEL = /<g transform="matrix\(\S+ 0 0 \S+ (\S+) (\S+)\)">(.*?)<\/g>/g;

const outline = createOutliner(createFontLoader(openPregenerated()));

const shapeOf = (markup) => markup.match(/ d="[^"]*"/g).join('');

/** Sets each of `words` in every style, to know it again by its shape. */
async function wordsByShape(words, job) {
  const known = new Map();
  for (const text of words) {
    const direction = /\p{Script=Arabic}/u.test(text) ? 'rtl' : 'ltr';
    for (const role of ROLES) {
      const capitals = /^[A-Z]+$/.test(text);
      const span = { text, role, capitals, direction, size: 12, color: '#000000', width: 1000 };
      const lines = [{ x: 0, y: 0, align: 'left', spans: [span] }];
      known.set(shapeOf(await outline({ lines, scale: 1 }, job)), text);
    }
  }
  return known;
}

/** An SVG's labels, each with its top left corner. One that is not among `words` reads as `?`. */
export async function readOutlines(svg, words, job) {
  const known = await wordsByShape(words, job);
  return [...svg.matchAll(OUTLINED_LABEL)].map(([, x, y, markup]) => ({
    text: known.get(shapeOf(markup)) ?? '?',
    x: Number(x),
    y: Number(y),
  }));
}

/** The words of each of a page's layouts, in the order in which they stand in it. */
export function readLayouts(html) {
  return html
    .split('<wg-chart>')
    .slice(1)
    .map((layout) =>
      [...layout.matchAll(/<text [^>]*>(.*?)<\/text>/g)].map(([, words]) =>
        words.replace(/<[^>]*>/g, ''),
      ),
    );
}
