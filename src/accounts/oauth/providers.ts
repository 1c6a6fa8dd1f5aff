import * as client from 'openid-client';
import { z } from 'zod';
import { GITHUB_URL, type ProviderSettings } from './settings.ts';

const TIMEOUT_SECONDS = 10;

/** The one-time values that tie a provider's answer to the browser that asked. */
export interface Challenge {
  state: string;
  nonce: string;
  verifier: string;
}

/** Who a provider says has signed in. */
export interface Identity {
  issuer: string;
  subject: string;
  /** Only an address that the provider has verified. */
  email: string | undefined;
  name: string | undefined;
}

export interface Provider {
  authorizationUrl(redirectUri: string, challenge: Challenge): Promise<string>;
  identify(callback: URL, challenge: Challenge): Promise<Identity>;
}

const githubUser = z.object({ id: z.int(), login: z.string(), name: z.string().nullish() });
const githubEmails = z.array(
  z.object({ email: z.string(), primary: z.boolean(), verified: z.boolean() }),
);

/** Some providers send a boolean claim as a string. */
function isTrue(claim: unknown): boolean {
  return claim === true || claim === 'true';
}

function textOf(claim: unknown): string | undefined {
  return typeof claim === 'string' ? claim : undefined;
}

function authorizer(config: client.Configuration, scope: string): Provider['authorizationUrl'] {
  return async (redirectUri, { state, nonce, verifier }) =>
    client.buildAuthorizationUrl(config, {
      redirect_uri: redirectUri,
      scope,
      state,
      nonce,
      code_challenge: await client.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
    }).href;
}

/** The secret goes in the body where the issuer lists that way, since escaping it there is never in doubt. */
function clientAuthentication(secret: string): client.ClientAuth {
  return (server, ...rest) => {
    const takesPost = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
    const method = takesPost ? client.ClientSecretPost : client.ClientSecretBasic;
    return method(secret)(server, ...rest);
  };
}

async function openIdProvider(settings: ProviderSettings): Promise<Provider> {
  const { url, clientId, clientSecret } = settings;
  const authentication = clientAuthentication(clientSecret);
  const config = await client.discovery(new URL(url), clientId, undefined, authentication, {
    timeout: TIMEOUT_SECONDS,
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- marked so only as a warning
    execute: url.startsWith('http:') ? [client.allowInsecureRequests] : [],
  });

  async function identify(callback: URL, challenge: Challenge): Promise<Identity> {
    const tokens = await client.authorizationCodeGrant(config, callback, {
      pkceCodeVerifier: challenge.verifier,
      expectedState: challenge.state,
      expectedNonce: challenge.nonce,
    });
    const token = tokens.claims();
    if (!token) throw new Error('The provider sent no ID token.');
    const askAgain = token.email === undefined && config.serverMetadata().userinfo_endpoint;
    const claims = askAgain
      ? await client.fetchUserInfo(config, tokens.access_token, token.sub)
      : token;
    return {
      issuer: token.iss,
      subject: token.sub,
      email: isTrue(claims.email_verified) ? textOf(claims.email) : undefined,
      name: textOf(claims.name) ?? textOf(claims.preferred_username),
    };
  }

  return { authorizationUrl: authorizer(config, 'openid email profile'), identify };
}

/** GitHub speaks plain OAuth 2: it has no discovery and no ID token. */
function githubProvider({ url, clientId, clientSecret }: ProviderSettings): Provider {
  const api = url === GITHUB_URL ? 'https://api.github.com' : `${url}/api/v3`;
  const server = {
    issuer: `${url}/login/oauth`,
    authorization_endpoint: `${url}/login/oauth/authorize`,
    token_endpoint: `${url}/login/oauth/access_token`,
  };
  const config = new client.Configuration(server, clientId, clientSecret);
  config.timeout = TIMEOUT_SECONDS;
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- marked so only as a warning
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
    const user = githubUser.parse(await get('/user', token));
    const emails = githubEmails.parse(await get('/user/emails', token));
    return {
      issuer: url,
      subject: String(user.id),
      email: emails.find(({ primary, verified }) => primary && verified)?.email,
      name: user.name ?? user.login,
    };
  }

  return { authorizationUrl: authorizer(config, 'user:email'), identify };
}

export async function connectProvider(settings: ProviderSettings): Promise<Provider> {
  return settings.id === 'github' ? githubProvider(settings) : openIdProvider(settings);
}
