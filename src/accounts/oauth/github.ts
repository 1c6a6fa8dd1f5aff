import * as client from 'openid-client';
import { z } from 'zod';
import { createAuthorizer, TIMEOUT_SECONDS } from './provider.ts';
import type { Challenge, Identity, Provider } from './provider.ts';
import { GITHUB_URL, type ProviderSettings } from './settings.ts';

const userSchema = z.object({ id: z.int(), login: z.string(), name: z.string().nullish() });
const emailsSchema = z.array(
  z.object({ email: z.string(), primary: z.boolean(), verified: z.boolean() }),
);

/** GitHub speaks plain OAuth 2: it has no discovery and no ID token. */
export function connectGithub({ url, clientId, clientSecret }: ProviderSettings): Provider {
  const api = url === GITHUB_URL ? 'https://api.github.com' : `${url}/api/v3`;
  const server = {
    issuer: `${url}/login/oauth`,
    authorization_endpoint: `${url}/login/oauth/authorize`,
    token_endpoint: `${url}/login/oauth/access_token`,
  };
  const config = new client.Configuration(server, clientId, clientSecret);
  config.timeout = TIMEOUT_SECONDS;
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- settings allow http: on loopback only
  if (url.startsWith('http:')) client.allowInsecureRequests(config);

  async function get(path: string, token: string): Promise<unknown> {
    const response = await client.fetchProtectedResource(config, token, new URL(api + path), 'GET');
    if (!response.ok) throw new Error(`GitHub answered ${response.status} for ${path}.`);
    return response.json();
  }

  async function identify(callback: URL, challenge: Challenge): Promise<Identity> {
    const { access_token: token } = await client.authorizationCodeGrant(config, callback, {
      pkceCodeVerifier: challenge.verifier,
      expectedState: challenge.state,
    });
    const user = userSchema.parse(await get('/user', token));
    const emails = emailsSchema.parse(await get('/user/emails?per_page=100', token));
    return {
      issuer: url,
      subject: String(user.id),
      emails: emails
        .filter(({ verified }) => verified)
        .sort((a, b) => Number(b.primary) - Number(a.primary))
        .map(({ email }) => email),
      name: user.name ?? user.login,
    };
  }

  return { authorizationUrl: createAuthorizer(config, 'user:email'), identify };
}
