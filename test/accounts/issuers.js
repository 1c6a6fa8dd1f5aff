import { createHash } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { exportJWK, generateKeyPair } from 'jose';
import Provider from 'oidc-provider';
import { onTestFinished } from 'vitest';
import { cookieOf, sessionAt } from '../support/accounts.js';
import { send, serveOnLoopback } from '../support/http.js';

const CLIENT = { client_id: 'weatherglass', client_secret: 'a secret, with + and %' };
const LOGIN_PAGE =
  '<!doctype html><link rel="icon" href="data:,"><form method="post">' +
  '<input name="subject" aria-label="Subject"><button>Allow</button></form>';

const { privateKey } = await generateKeyPair('RS256', { extractable: true });
const SIGNING_KEY = await exportJWK(privateKey);

function realProvider(url, redirectUri, people, claimsInIdToken) {
  return new Provider(url, {
    clients: [{ ...CLIENT, redirect_uris: [redirectUri] }],
    jwks: { keys: [SIGNING_KEY] },
    cookies: { keys: ['a cookie key for tests'] },
    claims: { email: ['email', 'email_verified', 'hd'], profile: ['name'] },
    conformIdTokenClaims: !claimsInIdToken,
    pkce: { required: () => true },
    // The pages that come with it load a font from the internet.
    features: { devInteractions: { enabled: false } },
    renderError: (context, { error }) => void (context.body = error),
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_context, sub) => ({
      accountId: sub,
      claims(use) {
        const isSent = ([name]) => use !== 'id_token' || claimsInIdToken?.includes(name);
        return { sub, ...Object.fromEntries(Object.entries(people[sub] ?? {}).filter(isSent)) };
      },
    }),
  });
}

async function interact(provider, request, response) {
  if (request.method === 'GET') {
    return response.setHeader('content-type', 'text/html').end(LOGIN_PAGE);
  }
  const accountId = new URLSearchParams(await text(request)).get('subject');
  if (!accountId)
    return provider.interactionFinished(request, response, { error: 'access_denied' });
  const grant = new provider.Grant({ accountId, clientId: CLIENT.client_id });
  grant.addOIDCScope('openid email profile');
  const result = { login: { accountId }, consent: { grantId: await grant.save() } };
  return provider.interactionFinished(request, response, result);
}

/** The real provider takes a secret either way. Authelia and Hydra hold a client to one. */
function refuseAuthentication(response, method) {
  const error_description = `The client supports '${method}' only.`;
  response.writeHead(401, { 'content-type': 'application/json' });
  response.end(JSON.stringify({ error: 'invalid_client', error_description }));
}

/**
 * A server that signs in through a real OpenID provider. `people` holds each subject's claims, which
 * userinfo gives, and the ID token too if they are among `claimsInIdToken`.
 */
export async function startWithIssuer(start, people, env, { claimsInIdToken, as = 'oidc' } = {}) {
  const issuer = { isDown: false, isUserinfoDown: false, onlyMethod: undefined, tokenCalls: [] };
  const { port, close } = await serveOnLoopback((request, response) => {
    const method = request.headers.authorization ? 'client_secret_basic' : 'client_secret_post';
    const isToken = request.url === '/token';
    if (isToken) issuer.tokenCalls.push(method);

    if (issuer.isDown || (issuer.isUserinfoDown && request.url === '/me'))
      response.writeHead(503).end();
    else if (isToken && method !== (issuer.onlyMethod ?? method))
      refuseAuthentication(response, issuer.onlyMethod);
    else if (request.url.startsWith('/interaction/')) void interact(provider, request, response);
    else provider.callback()(request, response);
  });
  onTestFinished(close);
  // Another site than 127.0.0.1, so that cookies have to survive the way back.
  issuer.url = `http://localhost:${port}`;
  const settings = {
    WEATHERGLASS_OIDC_ISSUER: issuer.url,
    WEATHERGLASS_OIDC_CLIENT_ID: CLIENT.client_id,
    WEATHERGLASS_OIDC_CLIENT_SECRET: CLIENT.client_secret,
    WEATHERGLASS_OIDC_NAME: 'Harbour ID',
  };
  const server = await start({ env: { ...settings, ...env } });
  // No setting moves Google's issuer, so this provider takes its name before the first sign-in.
  server.services.settings.accounts.oauth.providers[0].id = as;
  const provider = realProvider(
    issuer.url,
    `${server.url}/login/oauth/${as}/callback`,
    people,
    claimsInIdToken,
  );
  return { ...server, issuer };
}

/** A stand-in for GitHub Enterprise, which at once allows whoever asks as `user`. */
export async function startGithub(user, emails) {
  let challenge;

  async function answer(request, { pathname }) {
    if (pathname === '/login/oauth/access_token') {
      const form = new URLSearchParams(await text(request));
      const proof = createHash('sha256').update(form.get('code_verifier')).digest('base64url');
      const isRight = proof === challenge && form.get('client_secret') === CLIENT.client_secret;
      return isRight
        ? { access_token: 'token', token_type: 'bearer' }
        : { error: 'incorrect_client_credentials' };
    }
    if (request.headers.authorization !== 'Bearer token') return {};
    return { '/api/v3/user': user, '/api/v3/user/emails': emails }[pathname];
  }

  const { url, close } = await serveOnLoopback(async (request, response) => {
    const asked = new URL(request.url, url);
    if (asked.pathname !== '/login/oauth/authorize') {
      const body = JSON.stringify(await answer(request, asked));
      return response.setHeader('content-type', 'application/json').end(body);
    }
    const { redirect_uri, state, code_challenge } = Object.fromEntries(asked.searchParams);
    challenge = code_challenge;
    return response.writeHead(302, { location: `${redirect_uri}?code=c&state=${state}` }).end();
  });
  onTestFinished(close);
  return {
    WEATHERGLASS_GITHUB_URL: url,
    WEATHERGLASS_GITHUB_CLIENT_ID: CLIENT.client_id,
    WEATHERGLASS_GITHUB_CLIENT_SECRET: CLIENT.client_secret,
  };
}

/** Follows a sign-in as a browser would, up to the callback, which it leaves unopened. */
export async function walkToCallback(startUrl, subject, tamper = () => undefined) {
  const jar = new Map();
  const cookie = () => [...jar].map((pair) => pair.join('=')).join('; ');
  let url = new URL(startUrl);
  while (!url.pathname.endsWith('/callback')) {
    const form = url.pathname.startsWith('/interaction/') && {
      method: 'POST',
      body: `subject=${subject}`,
    };
    const reply = await send(url, { headers: { cookie: cookie() }, ...form });
    if (!reply.headers.location) throw new Error(`${url.pathname} gave ${reply.status}.`);
    for (const line of reply.headers['set-cookie'] ?? []) jar.set(...line.split(';')[0].split('='));
    url = new URL(reply.headers.location, url);
    tamper(url.searchParams);
  }
  return { url, open: (other = url) => send(other, { headers: { cookie: cookie() } }) };
}

export function walk(server, subject, { path = 'oidc', tamper } = {}) {
  return walkToCallback(`${server.url}/login/oauth/${path}`, subject, tamper);
}

export async function signInAs(server, subject, options) {
  const reply = await (await walk(server, subject, options)).open();
  const session = sessionAt(server.url, cookieOf(reply) ?? '');
  return { ...reply, session, user: (await session.request('/api/me')).json.user };
}
