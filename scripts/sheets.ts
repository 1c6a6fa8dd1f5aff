// Draws the README's pictures from real cards: `npm run sheets -- [--night] [--icons] [--out DIR]`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { LANDSCAPES, SEASONS } from '../src/core/scenery.ts';
import { createGraphics } from '../src/kinds/graphics.ts';
import { layOutContactSheet, layOutSceneries, type SheetOptions } from './sheets/layouts.ts';
import { layOutHero, layOutKinds } from './sheets/kinds.ts';
import { composePoster, type Poster } from './sheets/compose.ts';

const options = new Command('npm run sheets --')
  .option('--night', 'draw every code by night', false)
  .option('--icons', 'draw the icons alone', false)
  .addOption(new Option('--landscape <name>', 'draw another landscape').choices(LANDSCAPES))
  .addOption(new Option('--season <name>', 'draw another season').choices(SEASONS))
  .option('--theme <name>', 'draw one theme alone')
  .option('--out <folder>', 'where to write', 'docs/images')
  .parse()
  .opts<SheetOptions & { theme?: string; out: string }>();

const quiet = (): void => {};
const graphics = createGraphics({ log: { ...console, debug: quiet } });

async function save(name: string, poster: Poster): Promise<void> {
  const png = await composePoster(poster, graphics);
  const file = join(options.out, `${name}.png`);
  writeFileSync(file, png);
  console.log(`${file}  ${Math.round(png.length / 1000)} KB`);
}

if (options.theme && !graphics.themes.includes(options.theme)) {
  console.error(`There is no theme "${options.theme}". Themes: ${graphics.themes.join(', ')}.`);
  process.exit(2);
}

mkdirSync(options.out, { recursive: true });
const variant = [
  options.landscape,
  options.season,
  options.icons && 'icons',
  options.night && 'night',
]
  .map((word) => (word ? `-${word}` : ''))
  .join('');
if (!variant && !options.theme) await save('hero', layOutHero(graphics));
if (!variant && (options.theme ?? 'alibrio') === 'alibrio')
  await save('sceneries', layOutSceneries());
for (const theme of options.theme ? [options.theme] : graphics.themes) {
  if (!variant) await save(`kinds-${theme}`, layOutKinds(theme, graphics));
  await save(`sheet-${theme}${variant}`, layOutContactSheet(theme, options));
}
await graphics.close();
