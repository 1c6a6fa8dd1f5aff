import { expect, onTestFinished, test } from 'vitest';
import { createClient } from '../../src/client/index.ts';
import { serveOnLoopback } from '../support/http.js';
import { SERVER_KEY, serverForTest } from '../support/server.js';
import { CARD } from './widgets.js';

test('the client makes, changes, lists and removes a widget', async () => {
  const server = await serverForTest();
  const warned = [];
  const onWarning = ({ code }) => warned.push(code);
  const { widgets } = createClient({ baseUrl: server.url, apiKey: SERVER_KEY, onWarning });
  const { id, url } = await widgets.create({ spec: { ...CARD, theme: 'neon' }, name: 'Shop' });
  expect(warned).toEqual(['unknown_theme']);
  await widgets.update(id, { spec: { ...CARD, city: 'Brno' } });
  expect((await server.request(url)).text).toContain('Brno');
  expect(await widgets.get(id)).toMatchObject({ url, name: 'Shop', views: 1 });
  expect(await widgets.list()).toMatchObject([{ id }]);

  const wrong = widgets.update(id, { spec: { ...CARD, code: 100 } });
  await expect(wrong).rejects.toMatchObject({ code: 'invalid_request', field: 'code' });
  await expect(widgets.remove('')).rejects.toThrow('not a widget’s id');
  await widgets.remove(id);
  await expect(widgets.remove(id)).rejects.toMatchObject({ code: 'not_found', retryable: false });
});

test('the client does not take another server’s 200 for a removal', async () => {
  const { url, close } = await serveOnLoopback((_request, response) => response.end('Welcome'));
  onTestFinished(close);
  const { widgets } = createClient({ baseUrl: url, apiKey: SERVER_KEY });
  await expect(widgets.remove('abc')).rejects.toMatchObject({ code: 'unexpected_reply' });
});
