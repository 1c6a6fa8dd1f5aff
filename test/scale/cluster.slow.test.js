import { expect, onTestFinished, test } from 'vitest';
import { bearer, sessionAt, signedInUserAt } from '../support/accounts.js';
import { spawnServer } from '../support/cli.js';
import { freePort, send, tally } from '../support/http.js';
import { NGINX, startNginx } from '../support/nginx.js';
import { describeWithPostgres, startPostgres } from '../support/postgres.js';
import { suiteNeeding } from '../support/programs.js';
import { REDIS, startRedis } from '../support/redis.js';
import { clientOf, NO_LIMITS, SECRET, SERVER_KEY } from '../support/server.js';

const CARD = { kind: 'card', code: 63, city: 'Prague' };
const SOON = { timeout: 20_000, interval: 200 };
const SLOW = { timeout: 180_000 };

/** Two processes on one PostgreSQL and one Redis, started together, behind nginx. */
async function startCluster(limits) {
  const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
  onTestFinished(() => Promise.all([postgres.close(), redis.kill()]));
  const [front, ...ports] = await Promise.all([freePort(), freePort(), freePort()]);
  const env = {
    WEATHERGLASS_BASE_URL: `http://127.0.0.1:${front}`,
    WEATHERGLASS_DATABASE_URL: await postgres.createDatabase(),
    WEATHERGLASS_REDIS_URL: redis.url,
    WEATHERGLASS_SIGNING_SECRETS: SECRET,
    WEATHERGLASS_SERVER_KEY: SERVER_KEY,
    WEATHERGLASS_TRUSTED_PROXIES: '127.0.0.1',
    ...limits,
  };
  const startInstance = (port) => spawnServer({ env: { ...env, PORT: String(port) } });
  const instances = await Promise.all(ports.map(startInstance));
  const nginx = await startNginx(front, ports);
  onTestFinished(nginx.close);
  const user = await signedInUserAt(nginx.url, { env });

  const cluster = { ...clientOf(nginx.url), postgres, redis, instances, user };
  await expectHealth(cluster, { redis: 'ok', store: 'ok' });
  return {
    ...cluster,
    async restart(index) {
      expect((await instances[index].stop()).code).toBe(0);
      instances[index] = await startInstance(ports[index]);
    },
    /** Requests at once, to the instances in turn. */
    race: async (count, ask) =>
      tally(
        await Promise.all(Array.from({ length: count }, (_, at) => ask(instances[at % 2], at))),
      ),
  };
}

async function expectHealth({ instances }, checks) {
  for (const instance of instances) {
    const current = async () => (await instance.request('/health')).json.checks;
    await expect.poll(current, SOON).toMatchObject(checks);
  }
}

function pathOf(signedUrl) {
  const { pathname, search } = new URL(signedUrl);
  return pathname + search;
}

/** Visitors who each need a new URL, so that nginx's cache hides no failure. */
async function whileVisited(cluster, headers, disturb) {
  const replies = [];
  let visiting = true;
  async function visit() {
    while (visiting) {
      const minted = await cluster.mint(CARD, headers);
      replies.push(minted.status === 200 ? await send(minted.json.signed_url) : minted);
    }
  }
  const visitors = Promise.all([visit(), visit(), visit()]);
  await disturb().finally(() => (visiting = false));
  await visitors;
  return Object.keys(tally(replies));
}

function describeCluster(title, body) {
  suiteNeeding('nginx', NGINX)('behind nginx', () => {
    suiteNeeding('Redis', REDIS)('on one Redis', () => describeWithPostgres(title, body));
  });
}

describeCluster('and one PostgreSQL, two instances', () => {
  test('share URLs, quotas and revocations', SLOW, async () => {
    const { instances, user, race } = await startCluster(NO_LIMITS);
    for (const minter of instances) {
      const path = pathOf(await minter.signedUrl(CARD));
      expect(await race(2, (instance) => instance.request(path))).toEqual({ 200: 2 });
    }

    const { id, key } = await user.createKey();
    const makeKey = ({ url }) => sessionAt(url, user.cookie).post('/api/api-keys', { name: 'K' });
    expect(await race(20, makeKey)).toEqual({ 201: 2, 403: 18 });
    const mintNew = (instance, code) => instance.mint({ ...CARD, code }, bearer(key));
    expect(await race(20, mintNew)).toEqual({ 200: 10, 403: 10 });

    expect((await user.revokeKey(id)).status).toBe(204);
    expect(await race(2, mintNew)).toEqual({ 401: 2 });
  });

  test('hold the rate limits exactly in a race', SLOW, async () => {
    const { user, race, signedUrl } = await startCluster();
    const { key } = await user.createKey();
    const from = (visitor) => ({ 'x-forwarded-for': `198.51.100.${visitor}` });
    const withKey = (instance, at) => instance.mint(CARD, { ...bearer(key), ...from(at) });
    expect(await race(40, withKey)).toEqual({ 200: 10, 429: 30 });
    expect(await race(40, (instance) => instance.mint(CARD, from(99)))).toEqual({
      401: 30,
      429: 10,
    });

    const [popular, other] = [pathOf(await signedUrl(CARD)), pathOf(await signedUrl(CARD))];
    const byMany = (instance, at) => instance.request(popular, { headers: from(at) });
    expect(await race(40, byMany)).toEqual({ 200: 20, 429: 20 });
    const byOne = (instance) => instance.request(other, { headers: from(99) });
    expect(await race(40, byOne)).toEqual({ 200: 10, 429: 30 });
  });

  test('fail no request while each is stopped and started', SLOW, async () => {
    const cluster = await startCluster(NO_LIMITS);
    const { key } = await cluster.user.createKey();
    const statuses = await whileVisited(cluster, bearer(key), async () => {
      await cluster.restart(0);
      await cluster.restart(1);
    });
    expect(statuses).toEqual(['200']);
  });

  test('go on rendering while PostgreSQL and Redis are killed in turn', SLOW, async () => {
    const raised = Object.fromEntries(Object.keys(NO_LIMITS).map((name) => [name, '1000000']));
    const cluster = await startCluster(raised);
    const { key } = await cluster.user.createKey();
    const mintWithKey = async () => (await cluster.mint(CARD, bearer(key))).json.error ?? 'minted';

    const statuses = await whileVisited(cluster, bearer(SERVER_KEY), async () => {
      await cluster.postgres.kill();
      await expectHealth(cluster, { store: 'down' });
      expect(await mintWithKey()).toBe('store_unavailable');
      await cluster.postgres.start();
      await expectHealth(cluster, { store: 'ok' });

      await cluster.redis.kill();
      await expectHealth(cluster, { redis: 'down' });
      expect(await mintWithKey()).toBe('minted');
      await cluster.redis.start();
      await expectHealth(cluster, { redis: 'ok' });
    });
    expect(statuses).toEqual(['200']);
  });
});
