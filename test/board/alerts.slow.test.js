import { expect, test } from 'vitest';
import { DETROIT } from '../alerts/places.js';
import { liveServer } from '../weather/live-server.js';

test('a board does not wait for a silent issuer', async () => {
  const server = await liveServer();
  server.provider.behave('nws', { fault: 'silent' });
  const { json } = await server.render({ kind: 'board', place: DETROIT, format: 'json' });
  expect(json.data).toMatchObject({ now: { temperature: 9.4 }, alerts_status: 'unavailable' });
  expect(server.provider.calls('nws')).toMatchObject([{ open: true }]);
});
