// Times the HTML of each kind's sample in a process of its own, and prints JSON.
import { sampleGraphic } from '../../src/kinds/graphic.ts';
import { createGraphics } from '../../src/kinds/graphics.ts';
import { KINDS } from '../../src/kinds/index.ts';
import type { Kind } from '../../src/kinds/kind.ts';
import { median } from './results.ts';
import { specOf } from '../specs.ts';

const WARM_UP_PAGES = 300;
const TIMED_PAGES = 300;

/** Median milliseconds, by kind and then by theme. */
export type KindFigures = Record<string, Record<string, number>>;

const graphics = createGraphics({ log: console });

/** The generator keeps no graphic, so each page is drawn and gzipped anew. */
function timePages({ name, sample }: Kind, theme: string): number {
  const graphic = sampleGraphic(specOf({ ...sample.body, kind: name, theme }, graphics));
  const times = Array.from({ length: WARM_UP_PAGES + TIMED_PAGES }, () => {
    const begun = performance.now();
    void graphics.generate(graphic, true);
    return performance.now() - begun;
  });
  return median(times.slice(WARM_UP_PAGES));
}

const figures: KindFigures = {};
for (const kind of KINDS) {
  const times = graphics.themes.map((theme) => [theme, timePages(kind, theme)] as const);
  figures[kind.name] = Object.fromEntries(times);
}
console.log(JSON.stringify(figures));
