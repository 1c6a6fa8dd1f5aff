// Checks that quick faults and real time-outs both have to pass.
import { expect } from 'vitest';
import { liveServer } from './live-server.js';

export async function expectMetnoStandsIn(fault) {
  const { card, provider, logs, request } = await liveServer();
  provider.behave('open-meteo', { fault });
  const { status, text } = await card();
  expect(status).toBe(200);
  for (const words of ['Snow', '−3 °C', '18 km/h', '>MET Norway<']) expect(text).toContain(words);
  expect(text).not.toContain('Open-Meteo');
  expect(logs).toContainEqual(expect.objectContaining({ level: 'warn', provider: 'open-meteo' }));
  expect((await request('/health')).json.checks.weather).toBe('degraded');
}

export async function expectQuiet503(fault) {
  const { card, failAll } = await liveServer();
  failAll({ fault });
  const { status, headers, text } = await card();
  expect(status).toBe(503);
  expect(headers).toMatchObject({ 'retry-after': '30', 'cache-control': 'no-store' });
  expect(text).toContain('Weather unavailable');
  expect(text).not.toContain('°C');
}
