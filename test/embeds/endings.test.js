import { describe, expect, test } from 'vitest';
import { RENDER, serverForTest } from '../support/server.js';

const ICON = { kind: 'icon', code: 3 };
const queryOf = async (server, spec) => new URL(await server.signedUrl(spec)).search;

describe.each([true, false])('a render under a file ending, direct: %s', (direct) => {
  test('is the same reply, counted in the same limit', async () => {
    const endings = ['.png', '.svg', '.html', '.json', '.txt'];
    const env = { WEATHERGLASS_LIMIT_RENDER_TOKEN: String(endings.length + 1) };
    const server = await serverForTest({ env, direct });
    const query = await queryOf(server, ICON);
    const plain = await server.request(RENDER + query);
    for (const ending of endings) {
      const { status, headers, text } = await server.request(RENDER + ending + query);
      expect([status, text]).toEqual([200, plain.text]);
      expect(headers['content-type']).toBe(plain.headers['content-type']);
    }
    expect((await server.request(`${RENDER}.png${query}`)).status).toBe(429);
  });

  test('needs a token and an ending that is known', async () => {
    const server = await serverForTest({ direct });
    expect((await server.request(`${RENDER}.png?t=x`)).json.error).toBe('invalid_token');
    const unknown = await server.request(`${RENDER}.php${await queryOf(server, ICON)}`);
    expect([unknown.status, unknown.json.error]).toEqual([404, 'not_found']);
  });
});
