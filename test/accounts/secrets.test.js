import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { bearer, cookieOf, PASSWORD, signIn } from '../support/accounts.js';
import { runCli, spawnServer } from '../support/cli.js';
import { MINT } from '../support/server.js';
import { act, submit } from './forms.js';
import { CARD } from './stores.js';

const EMAIL = 'ada@example.com';
const WRONG_PASSWORD = 'a mistyped password';

const valueOf = (pair) => pair.split('=')[1];

/** Sends every kind of secret, rightly and wrongly, and gives them. */
async function useEverySecret(server) {
  const [firstLink] = /http\S+\/login\/link\S+/.exec(server.output.stdout);
  await server.request(firstLink);
  const made = await submit(firstLink, { email: EMAIL, password: PASSWORD });
  await submit(`${server.url}/login`, { email: EMAIL, password: WRONG_PASSWORD });

  const user = await signIn(server.url, EMAIL);
  await user.acceptTerms();
  const { key } = await user.createKey();
  const [formKey] = /wg_\w{56}/.exec((await act(server, user, 'create-key', { name: 'F' })).text);
  await server.mint(CARD, bearer(key));
  await server.mint(CARD, { 'x-api-key': formKey });
  await server.request(`${MINT}?key=${key}`, { method: 'POST', json: CARD });

  const env = { WEATHERGLASS_BASE_URL: server.url };
  const link = (await runCli(['user', 'link', EMAIL], { cwd: server.cwd, env })).stdout.trim();
  await server.request(link);
  const tokens = [firstLink, link, cookieOf(made), user.cookie].map(valueOf);
  return [PASSWORD, WRONG_PASSWORD, key.slice(3), formKey.slice(3), ...tokens];
}

function bytesIn(folder) {
  return Buffer.concat(readdirSync(folder).map((name) => readFileSync(join(folder, name))));
}

it('leaves no key, password, link or session id in the data folder or the log', async () => {
  const server = await spawnServer({ env: { WEATHERGLASS_LOG_LEVEL: 'debug' } });
  const secrets = await useEverySecret(server);
  const whileServing = bytesIn(join(server.cwd, 'data'));
  const { stdout, stderr } = await server.stop();
  const stored = Buffer.concat([whileServing, bytesIn(join(server.cwd, 'data'))]);
  // The greeting, which is not JSON, is meant to hold the first link.
  const log = stdout.match(/^\{.*/gm).join('\n') + stderr;

  expect(stored.includes(EMAIL)).toBe(true);
  expect(log).toContain('/login/link');
  for (const secret of secrets) {
    expect(log).not.toContain(secret);
    expect(stored.includes(secret), secret).toBe(false);
  }
});
