import { createServer } from 'node:tls';
import { Redis } from 'ioredis';
import { expect, onTestFinished, test } from 'vitest';
import { createCertificates } from '../support/certificates.js';
import { spawnServer } from '../support/cli.js';
import { suiteNeeding } from '../support/programs.js';
import { REDIS, startRedis } from '../support/redis.js';
import { startRelay } from '../support/relay.js';
import { serverForTest } from '../support/server.js';

const SOON = { timeout: 15_000 };

async function redisForTest() {
  const redis = await startRedis();
  const client = new Redis(redis.url);
  onTestFinished(() => {
    client.disconnect();
    return redis.kill();
  });
  return { client, port: Number(new URL(redis.url).port) };
}

const statusAt = (server) => async () => (await server.request('/health')).json.checks.redis;

suiteNeeding('Redis', REDIS)('connecting to Redis', () => {
  test('follows a failover after which the old primary stays as a replica', async () => {
    const [old, promoted] = [await redisForTest(), await redisForTest()];
    const address = await startRelay(old.port);
    const env = { WEATHERGLASS_REDIS_URL: `redis://127.0.0.1:${address.port}` };
    const server = await serverForTest({ env });
    await expect.poll(statusAt(server), SOON).toBe('ok');

    // The address moves late, so the first new connection still finds the replica.
    await old.client.replicaof('127.0.0.1', promoted.port);
    await expect.poll(statusAt(server), SOON).toBe('down');
    address.targetPort = promoted.port;
    await expect.poll(statusAt(server), SOON).toBe('ok');

    await server.mint({ kind: 'icon', code: 1 });
    expect(await promoted.client.keys('weatherglass:limit:mint-server:*')).toHaveLength(1);
  });

  test('sends its host name with rediss://, and checks the certificate', async () => {
    const { caFile, key, cert } = createCertificates();
    // As a hosted Redis does, the front end serves only a client that names it.
    const { port } = await startRelay((await redisForTest()).port, (forward) =>
      createServer({ key, cert }, (client) =>
        client.servername === 'localhost' ? forward(client) : client.destroy(),
      ),
    );
    const env = { WEATHERGLASS_REDIS_URL: `rediss://localhost:${port}` };
    const trusting = await spawnServer({ env: { ...env, NODE_EXTRA_CA_CERTS: caFile } });
    await expect.poll(statusAt(trusting), SOON).toBe('ok');

    const doubting = await serverForTest({ env });
    expect(await statusAt(doubting)()).toBe('down');
  });
});
