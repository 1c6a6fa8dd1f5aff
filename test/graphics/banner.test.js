import { describe, expect, it } from 'vitest';
import { boundsOf, card, changedPixels, graphicsForSuite, THEMES } from './fixtures.js';

const graphics = graphicsForSuite();
const SIZE = { width: 400, height: 100 };
const LABELS = { city: 'Brno', temperature: '18', description: 'Rain' };

/** Where a label lies: what changes when its text does. */
async function placeOf(fields, changed) {
  const draw = (labels) => graphics.image(card({ ...SIZE, ...LABELS, ...fields, ...labels }));
  return boundsOf(changedPixels(await draw({}), await draw(changed)));
}

describe.each(THEMES)('a banner in %s', (theme) => {
  it('has a large temperature, and the city beside it', async () => {
    const temperature = await placeOf({ theme }, { temperature: '81' });
    const city = await placeOf({ theme }, { city: 'Oslo' });
    expect(temperature.bottom - temperature.top).toBeGreaterThan(SIZE.height * 0.3);
    expect(city.left).toBeGreaterThan(temperature.right);
    expect(city.bottom).toBeGreaterThan(temperature.top);
  });
});
