import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { serverForTest } from '../support/server.js';

const METRICS_TOKEN = 'a-metrics-token-for-tests-0123456789';

test.each(['/health', '/api/health'])('%s reports each part', async (path) => {
  const { request } = await serverForTest();
  const { status, json, headers } = await request(path);
  expect([status, headers['cache-control']]).toEqual([200, 'no-store']);
  expect(json).toEqual({
    status: 'ok',
    version: JSON.parse(readFileSync('package.json', 'utf8')).version,
    checks: { graphics: 'ok', weather: 'ok', store: 'ok' },
  });
  expect((await request(path, { method: 'HEAD' })).status).toBe(200);
  const wrong = await request(path, { method: 'POST', json: {} });
  expect([wrong.status, wrong.headers.allow]).toEqual([405, 'GET, HEAD']);
});

test.each(['/api', '/api/nothing', '/api/weather-graphics/render/more'])(
  '%s is a JSON 404',
  async (path) => {
    const { request } = await serverForTest();
    for (const method of ['GET', 'POST']) {
      const { status, json } = await request(path, { method });
      expect([status, json.error]).toEqual([404, 'not_found']);
    }
  },
);

test('metrics are closed until the operator opens them', async () => {
  const { request } = await serverForTest();
  expect((await request('/metrics')).status).toBe(404);
});

test('open metrics need their token, and count requests by route and status', async () => {
  const server = await serverForTest({ env: { WEATHERGLASS_METRICS_TOKEN: METRICS_TOKEN } });
  await server.render({ kind: 'card', code: 0 });
  expect((await server.request('/metrics')).status).toBe(401);
  const headers = { authorization: `Bearer ${METRICS_TOKEN}` };
  const { text } = await server.request('/metrics', { headers });
  expect(text).toContain('request_duration_seconds_count{route="render",status="200"} 1');
  expect(text).toContain('request_duration_seconds_count{route="mint",status="200"} 1');
  expect(text).toContain('weatherglass_part_ok{part="graphics"} 1');
  expect(text).toContain('process_resident_memory_bytes');
});
