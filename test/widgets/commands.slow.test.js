import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, test } from 'vitest';
import { describeOnEachStore, newSqliteStore } from '../accounts/stores.js';
import { gpxTrack } from '../route/routes.js';
import { databaseFile } from '../store/connection.js';
import { signedInUser } from '../support/accounts.js';
import { runCli } from '../support/cli.js';
import { folderForTest } from '../support/server.js';
import { CARD, sizeOfPng, widgetsAt } from './widgets.js';

describeOnEachStore('weatherglass widget', (start) => {
  it('adds to the server’s own set, and lists and removes everyone’s', async () => {
    const server = await start();
    const env = { ...server.store, WEATHERGLASS_BASE_URL: server.url };
    const run = (...words) => runCli(['widget', ...words], { env });
    const flags = '--code 61 --city Oslo --width 96 --name Harbour --allow lang,theme'.split(' ');
    const { stdout: url, stderr } = await run('add', ...flags);
    expect([url, stderr]).toEqual([expect.stringMatching(/^http:\S+\/w\/\w+\n$/), '']);
    expect(sizeOfPng(await server.request(`${url.trim()}.png`))).toEqual([96, 60]);
    expect((await widgetsAt(server).list()).json.widgets).toMatchObject([
      { name: 'Harbour', allow: ['lang', 'theme'], spec: { kind: 'card', code: 61 } },
    ]);

    const user = await signedInUser(server);
    const theirs = await widgetsAt(server, user.headers).add(CARD);
    const { stdout: list } = await run('list');
    expect(list).toMatch(/card +1 view +- +Harbour$/m);
    expect(list).toContain(`${theirs.id}  ${theirs.url}  card  0 views  ${user.email}\n`);

    expect((await run('remove', `${theirs.url}.png?width=20`)).code).toBe(0);
    const status = async () => (await server.request(theirs.path)).status;
    await expect.poll(status, { timeout: 10_000 }).toBe(404);
    const again = await run('remove', theirs.id);
    expect([again.code, again.stderr]).toEqual([1, expect.stringContaining('no widget')]);
  });
});

test('widget add --route keeps the stops of a file, and drops the rest', async () => {
  const [env, cwd] = [newSqliteStore(), folderForTest()];
  const points = Array.from({ length: 2001 }, (_, index) => [index / 2000, 0]);
  writeFileSync(join(cwd, 'ride.gpx'), gpxTrack(points).gpx);
  const added = await runCli(['widget', 'add', '--route', 'ride.gpx'], { env, cwd });
  const { stdout } = await runCli(['widget', 'list', '--json'], { env });
  const [{ url, spec }] = JSON.parse(stdout).widgets;
  expect([added.code, added.stdout, spec.kind]).toEqual([0, `${url}\n`, 'route']);
  expect(spec.route).toEqual({ stops: expect.objectContaining({ length: 12 }) });
  expect(spec.route.stops.at(-1)).toMatchObject({ lat: 0, lon: 1, km: expect.closeTo(111.2, 1) });
});

test.each([
  [['add', '--code', '100'], {}, '"code" must be'],
  [['add', '--code', '1'], { WEATHERGLASS_SIGNING: 'off' }, 'WEATHERGLASS_SIGNING'],
  [['list'], { WEATHERGLASS_WIDGETS: 'off' }, 'WEATHERGLASS_WIDGETS'],
  [['list'], {}, 'There is no database'],
])('widget %j with %j names the cause, and makes no database', async (words, env, cause) => {
  const store = newSqliteStore();
  const { code, stderr } = await runCli(['widget', ...words], { env: { ...store, ...env } });
  expect([code, stderr]).toEqual([1, expect.stringContaining(cause)]);
  expect(existsSync(databaseFile(store))).toBe(false);
});
