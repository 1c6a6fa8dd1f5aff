// Rasterises the SVGs given on stdin, as a user's own resvg would. An abort ends this process
// alone, and the last line that it printed names the picture and the width.
import { readFileSync, writeSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { Resvg } from '@resvg/resvg-js';

for (const { name, svg, width } of JSON.parse(readFileSync(0, 'utf8'))) {
  writeSync(1, `${name} at ${width} px\n`);
  const options = { fitTo: { mode: 'width', value: width }, font: { loadSystemFonts: false } };
  new Resvg(svg, options).render();
  // resvg frees its pixels between turns of the event loop.
  await setImmediate();
}
