// A few pictures as they were last approved. `RENEW_GOLDEN=1 npx vitest run` on this file redraws them.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { findKind } from '../../src/kinds/index.ts';
import { differingPixels } from '../art/pictures.js';
import { createSubject, graphicsForSuite } from './subject.js';

const GOLDEN_FOLDER = join(import.meta.dirname, 'golden');
const FAILED_FOLDER = '.cache/golden';

/** Machines smooth edges differently, by less than this step in a channel. */
const STEP = 32;
/** Fewer pixels than one digit has. */
const MOST_CHANGED = 12;

const CARD = { kind: 'card', width: 240, height: 150 };
const CHART = { width: 320, height: 180 };

const PICTURES = {
  'card-alibrio': CARD,
  'card-shore-arabic': { ...CARD, theme: 'shore_lithograph', lang: 'ar', city: 'براغ' },
  'icon-sea': { kind: 'icon', theme: 'sea_lithograph', width: 96 },
  'forecast-alibrio': { ...CHART, kind: 'forecast' },
  'forecast-sea-gaps': { ...CHART, kind: 'forecast', theme: 'sea_lithograph', sample: 'missing' },
  'meteogram-alibrio': { ...CHART, kind: 'meteogram' },
  'meteogram-shore': { kind: 'meteogram', theme: 'shore_lithograph', width: 480, height: 260 },
};

const graphics = graphicsForSuite();

function draw({ kind, ...fields }) {
  const subject = createSubject(findKind(kind), graphics);
  return subject.bytes(subject.graphic({ ...fields, format: 'png' }));
}

async function countChanged(...pngs) {
  const decode = (png) =>
    sharp(png).flatten({ background: '#808080' }).ensureAlpha().raw().toBuffer();
  const [first, second] = await Promise.all(pngs.map(decode));
  return first.length === second.length ? differingPixels(first, second, { step: STEP }) : Infinity;
}

async function save(folder, name, png) {
  mkdirSync(folder, { recursive: true });
  const packed = await sharp(png).png({ compressionLevel: 9, adaptiveFiltering: true }).toBuffer();
  writeFileSync(join(folder, `${name}.png`), packed);
}

it.each(Object.entries(PICTURES))('%s is as it was approved', async (name, fields) => {
  const png = await draw(fields);
  if (process.env.RENEW_GOLDEN) await save(GOLDEN_FOLDER, name, png);
  const changed = await countChanged(png, readFileSync(join(GOLDEN_FOLDER, `${name}.png`)));
  if (changed > MOST_CHANGED) await save(FAILED_FOLDER, name, png);
  const advice = `See ${FAILED_FOLDER}/${name}.png. If it is right, run again with RENEW_GOLDEN=1`;
  expect(changed, advice).toBeLessThanOrEqual(MOST_CHANGED);
});

it('notices one other digit', async () => {
  const pngs = await Promise.all(['Brno 3', 'Brno 7'].map((city) => draw({ ...CARD, city })));
  expect(await countChanged(...pngs)).toBeGreaterThan(MOST_CHANGED);
});
