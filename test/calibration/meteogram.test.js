import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { makeUpPairs } from '../../scripts/bench/made-up-pairs.ts';
import { createCalibrations } from '../../src/calibration/index.ts';
import { removeCalibration, saveCalibration } from '../../src/calibration/records.ts';
import { fitModel } from '../../src/calibration/statistics/samos.ts';
import { withStore } from '../../src/server/cli/store.ts';
import { readSettings } from '../../src/server/settings/index.ts';
import { loadPreviewGraphic } from '../../src/site/playground/preview-graphic.ts';
import { describeOnEachStore } from '../accounts/stores.js';
import { createTestClock } from '../support/clock.js';
import { folderForTest } from '../support/server.js';
import { liveServer, PRAGUE } from '../weather/live-server.js';
import { widgetsAt } from '../widgets/widgets.js';

const ENSEMBLE = { api: 'ensemble', model: 'dwd_icon_eps_ensemble_mean_seamless' };
const ROOF = { kind: 'meteogram', place: PRAGUE, calibration: 'roof' };

/** The station is `warmer` than the forecast, whose errors are twice its spread. */
function calibrationOf({ warmer = 3, stepHours = 4, ...fields } = {}) {
  const pairs = makeUpPairs({ start: '2026-10-01', days: 80, stepHours, bias: () => warmer });
  const span = { count: pairs.length, from: pairs[0].time, to: pairs.at(-1).time };
  return { model: fitModel(pairs), pairs: span, station: PRAGUE, source: ENSEMBLE, ...fields };
}

async function start(env = { WEATHERGLASS_DATA_DIR: folderForTest() }) {
  const server = await liveServer({ env });
  const settings = readSettings({ WEATHERGLASS_DATA_DIR: folderForTest(), ...env });
  const inStore = (work) => withStore(settings, work);
  return {
    ...server,
    inStore,
    save: (name, recipe) =>
      inStore((store) => saveCalibration(store, name, calibrationOf(recipe), 0)),
    data: async (fields) => (await server.render({ ...ROOF, format: 'json', ...fields })).json.data,
  };
}

function expectWarmer(data, raw, degrees) {
  for (const [index, { temperature }] of data.hours.entries()) {
    expect(Math.abs(temperature - raw.hours[index].temperature - degrees)).toBeLessThan(0.7);
  }
}

const widthOf = ({ p10, p90 }) => p90 - p10;
const RAW = { calibration: undefined, band: true };

test('a calibration corrects line and band from its own ensemble, and says so', async () => {
  const server = await start();
  await server.save('roof');
  const data = await server.data({ calibration: ' Roof' });
  expect(server.provider.calls('ensemble').map(({ query }) => query.models)).toEqual([
    ENSEMBLE.model,
  ]);
  const raw = await server.data(RAW);
  expectWarmer(data, raw, 3);
  expect(widthOf(data.hours[0]) / widthOf(raw.hours[0])).toBeGreaterThan(1.5);
  expect([data.calibrated, raw.calibrated]).toEqual([true, undefined]);
  expect((await server.render(ROOF)).text).toContain('80% calibrated range');
});

test('past its longest lead the band is not called calibrated', async () => {
  const server = await start();
  await server.save('roof');
  const long = { ...ROOF, hours: 72 };
  expect((await server.mint(long)).json.warnings).toMatchObject([{ code: 'past_longest_lead' }]);
  const { text } = await server.render(long);
  expect(text).toContain('80% likely range');
  expect(text).not.toContain('calibrated');
});

test('a fit to past runs corrects that model, and never another provider', async () => {
  const server = await start();
  await server.save('roof', { source: { api: 'forecast', model: 'icon_seamless' } });
  expectWarmer(await server.data(), await server.data({ calibration: undefined }), 3);
  expect(server.provider.calls().map(({ query }) => query.models)).toContain('icon_seamless');
  expect(server.provider.calls('ensemble')).toEqual([]);

  server.provider.behave('open-meteo', { fault: 500 });
  expect((await server.data({ place: { lat: 50.1, lon: 14.4 } })).calibrated).toBe(false);
});

test('the mint refuses what cannot correct live hours, and warns of a far place', async () => {
  const server = await start();
  await server.save('roof');
  await server.save('noon', { stepHours: 8 });
  await server.save('files', { source: undefined });
  await server.save('next');
  await server.inStore((store) =>
    store.write((db) =>
      db
        .updateTable('calibrations')
        .set({ format_version: 2 })
        .where('name', '=', 'next')
        .execute(),
    ),
  );
  for (const [calibration, reason] of [
    ['shed', 'Known: files, next, noon, roof.'],
    ['noon', 'fewer than four hours of the day'],
    ['files', '--place and --model'],
    ['next', 'newer release'],
    ['a b', '1 to 40 of'],
  ]) {
    const { status, json } = await server.mint({ ...ROOF, calibration });
    expect([status, json.field]).toEqual([400, 'calibration']);
    expect(json.message).toContain(reason);
  }
  const warningsAt = async (lat) =>
    (await server.mint({ ...ROOF, place: { ...PRAGUE, lat } })).json.warnings ?? [];
  expect(await warningsAt(50.17)).toEqual([]);
  expect(await warningsAt(50.19)).toMatchObject([{ code: 'far_from_station' }]);
});

test('a preview, which anyone may ask for, does not tell the names', async () => {
  const calibrations = { list: () => Promise.resolve(new Map([['secret', {}]])) };
  const weather = { requireSource: () => undefined };
  const draft = { ...ROOF, band: true, lang: 'en', units: 'metric' };
  const { graphic } = await loadPreviewGraphic(draft, { calibrations, weather }, []);
  expect(graphic.status).toBe('sample');
});

test('with accounts off no database is made, and one that a fit makes is used', async () => {
  const folder = folderForTest();
  const server = await start({ WEATHERGLASS_DATA_DIR: folder, WEATHERGLASS_ACCOUNTS: 'off' });
  expect((await server.mint(ROOF)).json.message).toContain('There are none yet');
  expect(readdirSync(folder)).not.toContain('weatherglass.db');
  await server.save('roof');
  expect((await server.data()).calibrated).toBe(true);
});

describeOnEachStore('a stored calibration', (_start, newStore) => {
  test('reaches a widget when it is fitted anew, and leaves it raw when it is removed', async () => {
    const server = await start(await newStore());
    await server.save('roof');
    const { path } = await widgetsAt(server).add(ROOF);
    const raw = await server.data(RAW);
    const view = async () => (await server.request(`${path}.json`)).json.data;
    async function viewAMinuteLater() {
      server.clock.advance(60);
      // A mint waits for the database however long it takes, which a view does not.
      await server.mint(ROOF);
      return view();
    }
    expectWarmer(await view(), raw, 3);

    await server.save('roof', { warmer: -2 });
    expectWarmer(await viewAMinuteLater(), raw, -2);
    await server.inStore((store) => removeCalibration(store, 'roof'));
    expect(await viewAMinuteLater()).toEqual({ ...raw, calibrated: false });
  });
});

test('renders read the store every ten seconds at most, and outlast one that fails or hangs', async () => {
  const clock = createTestClock();
  const answers = [
    () => Promise.resolve(new Map([['roof', 'first']])),
    () => Promise.resolve(new Map([['roof', 'second']])),
    () => Promise.reject(new Error('down')),
    () => new Promise(() => undefined),
  ];
  const read = () => answers.shift()();
  const { find } = createCalibrations({ read, clock, log: { warn: () => undefined } });
  const found = [];
  for (const seconds of [0, 9, 1, 10, 10]) {
    clock.advance(seconds);
    found.push(await find('roof'));
  }
  expect(found).toEqual(['first', 'first', 'second', 'second', 'second']);
  expect(answers).toEqual([]);
});
