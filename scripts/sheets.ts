// Draws the README's pictures from real cards: `npm run sheets -- [--night] [--icons] [--out DIR]`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { createGraphics } from '../src/kinds/graphics.ts';
import { layOutContactSheet, layOutHero } from './sheets/layouts.ts';
import { composePoster, type Poster } from './sheets/compose.ts';

const options = new Command('npm run sheets --')
  .option('--night', 'draw every code by night', false)
  .option('--icons', 'draw the icons alone', false)
  .option('--theme <name>', 'draw one theme alone')
  .option('--out <folder>', 'where to write', 'docs/images')
  .parse()
  .opts<{ night: boolean; icons: boolean; theme?: string; out: string }>();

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
const variant = `${options.icons ? '-icons' : ''}${options.night ? '-night' : ''}`;
if (!variant && !options.theme) await save('hero', layOutHero());
for (const theme of options.theme ? [options.theme] : graphics.themes) {
  await save(`sheet-${theme}${variant}`, layOutContactSheet(theme, options));
}
await graphics.close();
