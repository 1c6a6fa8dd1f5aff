import { randomUUID } from 'node:crypto';
import { runCli } from './cli.js';
import { clientOf } from './server.js';

export const PASSWORD = 'a password for tests';

export function newEmail() {
  return `user-${randomUUID().slice(0, 8)}@example.com`;
}

function expectStatus(reply, status) {
  if (reply.status !== status) throw new Error(`Got ${reply.status}, not ${status}: ${reply.text}`);
  return reply;
}

/** The `Cookie` header that answers a reply's first `Set-Cookie`. */
export function cookieOf(reply) {
  return reply.headers['set-cookie']?.[0].split(';')[0];
}

export function bearer(key) {
  return { authorization: `Bearer ${key}` };
}

/** Calls to the server at `url` with a session's cookie. */
export function sessionAt(url, cookie) {
  const client = clientOf(url);
  const request = (path, { headers, ...options } = {}) =>
    client.request(path, { ...options, headers: { cookie, ...headers } });
  const post = (path, json = {}) => request(path, { method: 'POST', json });
  return {
    cookie,
    headers: { cookie },
    request,
    post,
    mint: (json) => client.mint(json, { cookie }),
    acceptTerms: async () => expectStatus(await post('/api/terms'), 200).json,
    /** Gives the reply's entry, whose `key` is the key. */
    createKey: async (fields) =>
      expectStatus(await post('/api/api-keys', { name: 'Test key', ...fields }), 201).json,
    revokeKey: (id) => request(`/api/api-keys/${id}`, { method: 'DELETE' }),
  };
}

export async function signIn(url, email, password = PASSWORD) {
  const json = { email, password };
  const reply = await clientOf(url).request('/api/session', { method: 'POST', json });
  return { ...expectStatus(reply, 200).json.user, ...sessionAt(url, cookieOf(reply)) };
}

/** One more session for a user of a server in this process. It costs no password hashing. */
export async function newSession(server, user, headers = {}) {
  const request = { headers, client: { address: '127.0.0.1' } };
  const { cookie } = await server.services.accounts.auth.startSession(request, user);
  return { ...user, ...sessionAt(server.url, cookie.split(';')[0]) };
}

/** A new user of a server in this process, signed in, without a password. */
export async function signedInUser(server, { email = newEmail(), terms = true } = {}) {
  const user = await newSession(server, await server.services.accounts.users.add(email, null));
  if (terms) await user.acceptTerms();
  return user;
}

/**
 * The same for any server, as its operator would do it. `cwd` and `env` must lead the command line
 * to the server's store. Call it within a test.
 */
export async function signedInUserAt(url, { email = newEmail(), terms = true, ...where } = {}) {
  const args = ['user', 'add', email, '--password-stdin'];
  const { code, stderr } = await runCli(args, { ...where, input: PASSWORD });
  if (code !== 0) throw new Error(`user add failed: ${stderr}`);
  const user = await signIn(url, email);
  if (terms) await user.acceptTerms();
  return user;
}
