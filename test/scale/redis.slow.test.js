import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { createCounters } from '../../src/server/counters.ts';
import { connectRedis } from '../../src/server/redis.ts';
import { createTestClock } from '../support/clock.js';
import { tally } from '../support/http.js';
import { suiteNeeding } from '../support/programs.js';
import { startProvider } from '../support/provider.js';
import { REDIS, startRedis } from '../support/redis.js';
import { serverForTest } from '../support/server.js';
import { expectExactWindow, traffic } from '../support/window.js';

const CARD = { kind: 'card', code: 63 };
const SOON = { timeout: 15_000 };

async function redisForTest() {
  const redis = await startRedis();
  onTestFinished(redis.kill);
  return redis;
}

async function twoInstances(redis, env, clock = createTestClock()) {
  const options = { clock, env: { WEATHERGLASS_REDIS_URL: redis.url, ...env } };
  return [await serverForTest(options), await serverForTest(options)];
}

const healthOf = async (server) => (await server.request('/health')).json;
const mints = (count, servers) =>
  Promise.all(Array.from({ length: count }, (_, at) => servers[at % servers.length].mint(CARD)));

suiteNeeding('Redis', REDIS)('with Redis', () => {
  test('no 60 s span lets more than the limit through', async () => {
    const log = { warn: ({ err }) => expect.fail(err.message) };
    const shared = await connectRedis((await redisForTest()).url, log);
    onTestFinished(shared.close);
    let run = 0;
    const holds = fc.asyncProperty(fc.integer({ min: 1, max: 12 }), traffic, (limit, gaps) => {
      const clock = createTestClock();
      const counters = createCounters(clock, shared.take);
      onTestFinished(counters.close);
      return expectExactWindow(counters.rateLimit('test', limit), clock, gaps, `run-${run++}`);
    });
    await fc.assert(holds, { seed: 4677, numRuns: 50 });
  });

  test('a costly request counts as several, or not at all', async () => {
    const shared = await connectRedis((await redisForTest()).url, console);
    onTestFinished(shared.close);
    const limits = [0, 1].map(() => {
      const counters = createCounters(createTestClock(), shared.take);
      onTestFinished(counters.close);
      return counters.rateLimit('test', 6);
    });
    const verdicts = [];
    for (const [turn, cost] of [3, 4, 2, 1, 1].entries()) {
      verdicts.push((await limits[turn % 2].take('key', cost)).allowed);
    }
    expect(verdicts).toEqual([true, false, true, true, false]);
    expect((await limits[0].take('other', 9)).allowed).toBe(true);
  });

  test('a cost of 0 tells what remains on every instance, and counts nothing', async () => {
    const shared = await connectRedis((await redisForTest()).url, console);
    onTestFinished(shared.close);
    const [spender, asker] = [0, 1].map(() => {
      const counters = createCounters(createTestClock(), shared.take);
      onTestFinished(counters.close);
      return counters.rateLimit('test', 2);
    });
    for (const remaining of [2, 1, 0, 0]) {
      expect(await asker.take('key', 0)).toMatchObject({ allowed: true, remaining });
      expect((await spender.take('key')).allowed).toBe(remaining > 0);
    }
  });

  test('instances share the weather', async () => {
    const clock = createTestClock();
    const provider = await startProvider({ clock });
    onTestFinished(provider.close);
    for (const server of await twoInstances(await redisForTest(), provider.env, clock)) {
      const { status } = await server.render({ kind: 'card', place: { lat: 50.09, lon: 14.42 } });
      expect(status).toBe(200);
    }
    expect(provider.calls('open-meteo')).toHaveLength(1);
  });

  test.each([
    ['down', 'kill', 'start'],
    ['slow', 'freeze', 'thaw'],
  ])('each instance counts alone while it is %s, and they recover', async (_how, fail, mend) => {
    const redis = await redisForTest();
    const servers = await twoInstances(redis);
    const [first] = servers;
    expect(tally(await mints(4, [first]))).toEqual({ 200: 4 });

    await redis[fail]();
    expect(tally(await mints(8, [first]))).toEqual({ 200: 6, 429: 2 });
    expect(await healthOf(first)).toMatchObject({ status: 'degraded', checks: { redis: 'down' } });
    expect((await first.request('/health')).status).toBe(200);

    await redis[mend]();
    for (const server of servers) {
      await expect.poll(async () => (await healthOf(server)).checks.redis, SOON).toBe('ok');
    }
    first.clock.advance(60);
    expect(tally(await mints(20, servers))).toEqual({ 200: 10, 429: 10 });
  });

  test('an instance starts while it is down, and finds it later', async () => {
    const redis = await redisForTest();
    await redis.kill();
    const server = await serverForTest({ env: { WEATHERGLASS_REDIS_URL: redis.url } });
    expect((await server.render(CARD)).status).toBe(200);
    await redis.start();
    await expect.poll(async () => (await healthOf(server)).status, SOON).toBe('ok');
  });
});
