import { expect, test } from 'vitest';
import { KINDS } from '../../src/kinds/index.ts';
import { gpxTrack } from '../route/routes.js';
import { liveServer } from '../weather/live-server.js';
import { widgetsAt } from './widgets.js';

const ENDLESS_TRACK = gpxTrack([
  [0, 0, '<time>0001-01-01T00:00:00Z</time>'],
  [0.1, 0, '<time>9999-12-31T23:59:59-10:00</time>'],
]);

test('a spec that is read back and saved again shows the same', async () => {
  const env = { WEATHERGLASS_LIMIT_MINT_SERVER: 'off', WEATHERGLASS_LIMIT_MINT_IP: 'off' };
  const server = await liveServer({ env });
  const { add, patch } = widgetsAt(server);
  for (const body of [
    ...KINDS.map(({ name, sample }) => ({ kind: name, ...sample.body })),
    { kind: 'card', condition: 'homeassistant:unavailable' },
    { kind: 'icon', condition: 'darksky:none', night: true },
    { kind: 'route', route: ENDLESS_TRACK },
  ]) {
    const { id, path, spec } = await add(body);
    const show = async () => (await server.request(`${path}.json`)).json;
    const before = await show();
    expect.soft(before.kind).toBe(body.kind);
    expect.soft((await patch(id, { spec })).json.spec).toEqual(spec);
    expect.soft(await show()).toEqual(before);
  }
});
