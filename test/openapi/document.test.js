import { readdirSync } from 'node:fs';
import { Validator } from '@seriousme/openapi-schema-validator';
import { expect, test } from 'vitest';
import { signedInUser } from '../support/accounts.js';
import { serverForTest } from '../support/server.js';
import { documentOf, operationsOf } from './checker.js';

/** The catch-all, and what serves only the site's own pages or its operator. */
const NOT_THE_API = /\[\.\.\.|^\/metrics$|^\/(auth|playground)\//;

test.each(['on', 'off'])('the document is valid OpenAPI 3.1, with accounts %s', async (state) => {
  const env = { WEATHERGLASS_ACCOUNTS: state, WEATHERGLASS_BASE_URL: 'https://example.com' };
  const document = await documentOf(await serverForTest({ env }));
  const validator = new Validator();
  expect(await validator.validate(document)).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');
  expect(document.servers).toEqual([{ url: 'https://example.com' }]);
  expect('/api/api-keys' in document.paths).toBe(state === 'on');
  const schemes = operationsOf(document).flatMap(({ security }) => security.flatMap(Object.keys));
  expect(new Set(schemes)).toEqual(new Set(Object.keys(document.components.securitySchemes)));
});

test('it has every route, with every method that the route takes', async () => {
  const server = await serverForTest();
  const { paths } = await documentOf(server);
  const routes = readdirSync('src/pages', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `/${file.replace(/(\/index)?\.ts$/, '').replace(/\[(\w+)\]/g, '{$1}')}`)
    .filter((path) => !NOT_THE_API.test(path));
  expect(Object.keys(paths).sort()).toEqual([...routes, '/doc'].sort());

  const ownMethods = (names) => names.filter((name) => !['head', 'options'].includes(name)).sort();
  for (const path of routes) {
    const { headers } = await server.request(path.replace('{id}', '1').replace('{ending}', 'png'), {
      method: 'PUT',
    });
    const allowed = headers.allow.toLowerCase().split(', ');
    expect(ownMethods(Object.keys(paths[path])), path).toEqual(ownMethods(allowed));
  }
});

test.each(['http', 'https'])('it names the session’s cookie over %s', async (scheme) => {
  const server = await serverForTest({ env: { WEATHERGLASS_BASE_URL: `${scheme}://example.com` } });
  const { cookie } = await signedInUser(server);
  const { name } = (await documentOf(server)).components.securitySchemes.session;
  expect(cookie.split('=')[0]).toBe(name);
});

test('the reference page shows every operation, without script', async () => {
  const server = await serverForTest();
  const { text } = await server.request('/reference');
  // Its only scripts are the site's own, which search and copy.
  expect(text).not.toMatch(/<script(?! type="module" src="\/_astro\/)/);
  for (const { method, path } of operationsOf(await documentOf(server))) {
    expect(text).toContain(`<strong>${method.toUpperCase()}</strong> <code>${path}</code>`);
  }
});
