import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { PROVIDER_NAMES } from '../../src/weather/providers/index.ts';
import { OPEN_METEO_APIS } from '../../src/weather/providers/open-meteo.ts';
import { runCli } from '../support/cli.js';
import { freePort } from '../support/http.js';
import { suiteNeeding } from '../support/programs.js';
import { REDIS, startRedis } from '../support/redis.js';
import { folderForTest, serverForTest } from '../support/server.js';
import { providersAt } from '../support/stand-in/origins.js';
import { providerForTest } from '../weather/live-server.js';

const SECRET = 'hunter2-hunter2-hunter2';

/** `lines` has each check's status and detail under its name. */
async function doctor(env) {
  const result = await runCli(['doctor'], { env });
  const rows = result.stdout.match(/.+/g).map((line) => line.split(/ {2,}/));
  return {
    ...result,
    lines: Object.fromEntries(rows.map(([status, name, detail]) => [name, `${status} ${detail}`])),
  };
}

it('finds a healthy server well, with one call to every API', async () => {
  const provider = await providerForTest();
  const { dataDir } = await serverForTest({
    env: { WEATHERGLASS_SERVER_KEY: '', WEATHERGLASS_SIGNING_SECRETS: '' },
  });
  const { code, lines } = await doctor({ ...provider.env, WEATHERGLASS_DATA_DIR: dataDir });

  expect(Object.entries(lines).filter(([, line]) => !line.startsWith('ok '))).toEqual([]);
  expect(code).toBe(0);
  const calls = Object.keys(lines).filter((name) => PROVIDER_NAMES.includes(name.split(' ')[0]));
  expect(calls).toEqual(
    expect.arrayContaining(
      [...Object.keys(OPEN_METEO_APIS), 'geocoding'].map((api) => `open-meteo ${api}`),
    ),
  );
  expect(new Set(calls.map((name) => name.split(' ')[0]))).toEqual(new Set(PROVIDER_NAMES));
  expect(provider.calls()).toHaveLength(calls.length);
});

it('names what is slow, in the wrong shape or refused, and no secret', async () => {
  const provider = await providerForTest();
  provider.behave('open-meteo', { fault: 'wrong-shape' });
  provider.behave('archive', { fault: 'silent' });
  provider.behave('ensemble', { fault: 400, reason: `The key ${SECRET} is not valid` });
  provider.behave('metno', { fault: 'not-json' });
  const { code, lines, stdout, stderr } = await doctor({
    ...provider.env,
    WEATHERGLASS_OPEN_METEO_KEY: SECRET,
  });

  expect(code).toBe(1);
  expect(lines).toMatchObject({
    'open-meteo forecast': expect.stringMatching(
      /^FAIL Its reply has no usable.*WEATHERGLASS_OPEN_METEO_URL/,
    ),
    'open-meteo archive': expect.stringMatching(/^FAIL It did not answer in 5 s.*firewall/),
    'open-meteo ensemble': expect.stringMatching(/^FAIL It answered 400/),
    'metno outlook': expect.stringMatching(/^FAIL Its reply is not JSON.*WEATHERGLASS_METNO_URL/),
  });
  expect(stdout + stderr).not.toContain(SECRET);
});

it('says what is dead, asks no provider that is left out, and makes no data folder', async () => {
  const dead = `127.0.0.1:${await freePort()}`;
  const { code, lines, cwd, stdout, stderr } = await doctor({
    ...providersAt(`http://${dead}`),
    WEATHERGLASS_PROVIDERS: 'metno',
    WEATHERGLASS_GEOCODING: 'off',
    WEATHERGLASS_DATABASE_URL: `postgres://me:${SECRET}@${dead}/db`,
    WEATHERGLASS_REDIS_URL: `redis://:${SECRET}@${dead}`,
    WEATHERGLASS_THEEM: 'x',
  });

  expect(code).toBe(1);
  expect(lines).toMatchObject({
    settings: expect.stringMatching(/^WARN .*WEATHERGLASS_THEEM/),
    'data folder': expect.stringMatching(/^WARN .*first start/),
    database: expect.stringMatching(/^FAIL .*WEATHERGLASS_DATABASE_URL/),
    redis: expect.stringMatching(/^FAIL .*ECONNREFUSED.*WEATHERGLASS_REDIS_URL/),
    'metno outlook': expect.stringMatching(/^FAIL The connection failed \(ECONNREFUSED\)/),
  });
  expect(stdout + stderr).not.toMatch(new RegExp(`open-meteo|${SECRET}`));
  expect(existsSync(join(cwd, 'data'))).toBe(false);
});

it('names a bad setting, and a data folder that is a file', async () => {
  const badSetting = await doctor({ PORT: 'eighty' });
  expect([badSetting.code, badSetting.lines.settings]).toEqual([
    1,
    expect.stringMatching(/^FAIL PORT must be/),
  ]);
  const file = join(folderForTest(), 'data');
  writeFileSync(file, '');
  expect((await doctor({ WEATHERGLASS_DATA_DIR: file })).lines['data folder']).toMatch(
    /^FAIL .*is a file/,
  );
});

suiteNeeding('Redis', REDIS)('with Redis', () => {
  it('finds it well', async () => {
    const redis = await startRedis();
    onTestFinished(redis.kill);
    expect((await doctor({ WEATHERGLASS_REDIS_URL: redis.url })).lines.redis).toMatch(
      /^ok It can be written/,
    );
  });
});
