import { describe, expect, onTestFinished, test } from 'vitest';
import { decodePng } from '../graphics/fixtures.js';
import { createHeldGenerator } from '../support/generator.js';
import { send } from '../support/http.js';
import { startProvider } from '../support/provider.js';
import { NO_LIMITS, serverForTest } from '../support/server.js';
import { liveServerForSuite, PRAGUE } from './live-suite.js';

const KINDS = ['visual', 'card', 'icon', 'forecast'];

const server = liveServerForSuite();

test('live HTML does not wait for the images that its address asked for first', async () => {
  const held = createHeldGenerator();
  onTestFinished(held.release);
  const generator = (real) => (graphic, gzip) =>
    (graphic.spec.format === 'html' ? real : held.generator(real))(graphic, gzip);
  const { render } = await serverForTest({
    clock: server.clock,
    env: server.provider.env,
    generator,
  });
  const card = { kind: 'card', place: PRAGUE };
  const images = [64, 65, 66].map((width) => render({ ...card, format: 'png', width }));
  await held.holding(1);

  expect((await render(card)).status).toBe(200);
  held.release();
  expect((await Promise.all(images)).map(({ status }) => status)).toEqual([200, 200, 200]);
});

describe('the credit of a small image', () => {
  const icon = { kind: 'icon', place: PRAGUE, format: 'png', width: 64 };

  test('is owed by the page, says the mint of a 64 px live icon', async () => {
    expect((await server.mint(icon)).json.warnings).toEqual([
      { code: 'credit_not_shown', field: 'width', message: expect.stringContaining('credit') },
    ]);
  });

  test.each([{ width: 128 }, { place: null, code: 61 }, { format: 'html', width: null }])(
    'needs no warning with %j',
    async (fields) => {
      expect((await server.mint({ ...icon, ...fields })).json).not.toHaveProperty('warnings');
    },
  );
});

test('the notice of an outage has the size of the strip that it stands for', async () => {
  const down = await serverForTest({ env: NO_LIMITS });
  async function sizeFrom({ render }, fields) {
    const strip = { kind: 'forecast', place: PRAGUE, days: 3, ...fields };
    const [png, svg] = [
      await render({ ...strip, format: 'png' }),
      await render({ ...strip, format: 'svg' }),
    ];
    const { width, height } = decodePng(png.body);
    expect(svg.text).toContain(`width="${width}" height="${height}" viewBox`);
    return { status: png.status, width, height };
  }
  expect(await sizeFrom(down, {})).toEqual({ status: 503, width: 256, height: 270 });
  for (const fields of [{}, { height: 135 }, { days: 16, width: 320 }]) {
    expect(await sizeFrom(server, fields)).toEqual({
      ...(await sizeFrom(down, fields)),
      status: 200,
    });
  }
});

test('`clock` sets how every kind and format tells the time of old weather', async () => {
  const provider = await startProvider({ clock: server.clock });
  onTestFinished(provider.close);
  const env = { ...provider.env, ...NO_LIMITS };
  const { signedUrl, render, clock } = await serverForTest({ env });
  await render({ kind: 'card', place: PRAGUE });
  for (const service of ['open-meteo', 'metno']) provider.behave(service, { fault: 500 });
  clock.advance(2 * 3600);

  for (const kind of KINDS) {
    const show = async (fields) => send(await signedUrl({ kind, place: PRAGUE, ...fields }));
    for (const format of ['html', 'text']) {
      expect((await show({ format, clock: 24 })).text).toContain('As of 13:00');
      expect((await show({ format })).text).toContain('As of 1:00 PM');
      expect((await show({ format, lang: 'de', clock: '12' })).text).toMatch(/\b0?1:00 PM/);
    }
    for (const format of ['svg', 'png']) {
      const drawn = async (fields) => {
        const { body, text } = await show({ format, width: 256, ...fields });
        // An SVG's ids follow its request, and its outlines do not.
        return format === 'png' ? body.toString('hex') : text.match(/ d="[^"]*"/g).join();
      };
      const usual = await drawn({});
      expect([
        (await drawn({ clock: 12 })) === usual,
        (await drawn({ clock: 24 })) === usual,
      ]).toEqual([true, false]);
    }
  }
});
