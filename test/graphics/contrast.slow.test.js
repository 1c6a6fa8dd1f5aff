import { describe, expect, it } from 'vitest';
import { createLibrary } from '../../src/graphics/files/library.ts';
import { openPregenerated } from '../../src/graphics/files/manifest.ts';
import { CODES } from '../../src/graphics/files/paths.ts';
import { channelsOf, contrast } from '../art/pictures.js';
import { card, graphicsForSuite, THEMES } from './fixtures.js';

const graphics = graphicsForSuite();
const library = createLibrary(openPregenerated());

const SIZE = { width: 160, height: 100 };

/** The colours of a card with blank labels, wherever a label may lie, each with its count. */
async function groundBehindLabels(graphic) {
  const { layout } = library.look(graphic.theme);
  const image = await graphics.image({ ...graphic, ...SIZE, city: ' ', description: ' ' });
  const [top, bottom, right] =
    layout.labels === 'overlay'
      ? [6, SIZE.height * layout.zone.height, SIZE.width * layout.zone.width]
      : [SIZE.height - 24, SIZE.height, SIZE.width];

  const counts = new Map();
  for (let y = top; y < Math.floor(bottom); y++) {
    for (let x = 6; x < Math.floor(right); x++) {
      counts.set(image.packed(x, y), (counts.get(image.packed(x, y)) ?? 0) + 1);
    }
  }
  return [...counts].map(([rgba, count]) => [
    [rgba >>> 24, (rgba >>> 16) & 255, (rgba >>> 8) & 255],
    count,
  ]);
}

function weakShare(ground, ink) {
  const total = (entries) => entries.reduce((sum, [, count]) => sum + count, 0);
  return total(ground.filter(([color]) => contrast(color, channelsOf(ink)) < 4.5)) / total(ground);
}

describe.each(THEMES)('%s', (theme) => {
  it.each([false, true])(
    'has 4.5:1 behind the labels of every scene, night being %s',
    async (night) => {
      const weak = [];
      for (const code of CODES) {
        const ground = await groundBehindLabels(card({ theme, code, night }));
        const { inks } = library.part({ theme, drawing: 'scene', code, night });
        if (Object.values(inks).some((ink) => weakShare(ground, ink) > 0)) weak.push(code);
      }
      expect(weak).toEqual([]);
    },
  );
});

it('finds too little contrast for grey labels', async () => {
  expect(weakShare(await groundBehindLabels(card()), '#808080')).toBeGreaterThan(0.9);
});
