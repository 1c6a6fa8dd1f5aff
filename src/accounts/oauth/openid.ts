import * as client from 'openid-client';
import type { Log } from '../../core/log.ts';
import { describeProviderFailure, isClientRefused } from './failure.ts';
import { createAuthorizer, TIMEOUT_SECONDS } from './provider.ts';
import type { Challenge, Identity, Provider } from './provider.ts';
import { GOOGLE_ISSUER, type ProviderSettings } from './settings.ts';

const GOOGLE_MAIL_DOMAIN = /@(gmail\.com|googlemail\.com)$/i;

type Tokens = Awaited<ReturnType<typeof client.authorizationCodeGrant>>;
type Claims = Record<string, unknown>;

function textOf(claim: unknown): string | undefined {
  return typeof claim === 'string' ? claim : undefined;
}

/** Anyone can register a Google account under a work address, and keep it after leaving. */
function findManagingDomain({ hd, email }: Claims): string | null {
  const domain = textOf(hd) ?? GOOGLE_MAIL_DOMAIN.exec(textOf(email) ?? '')?.[1];
  return domain?.toLowerCase() ?? null;
}

function discover(
  { url, clientId }: ProviderSettings,
  authentication: client.ClientAuth,
): Promise<client.Configuration> {
  return client.discovery(new URL(url), clientId, undefined, authentication, {
    timeout: TIMEOUT_SECONDS,
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- settings allow http: on loopback only
    execute: url.startsWith('http:') ? [client.allowInsecureRequests] : [],
  });
}

/** The body is likelier to work where the issuer lists it, since escaping there is not in doubt. */
function authenticateClient(secret: string, choice: 'likelier' | 'other'): client.ClientAuth {
  return (server, ...rest) => {
    const listsPost = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
    const usesPost = choice === 'likelier' ? listsPost : !listsPost;
    return (usesPost ? client.ClientSecretPost : client.ClientSecretBasic)(secret)(server, ...rest);
  };
}

export async function connectOpenId(settings: ProviderSettings, log: Log): Promise<Provider> {
  const { id, clientSecret } = settings;
  const likelier = await discover(settings, authenticateClient(clientSecret, 'likelier'));
  const { issuer, userinfo_endpoint } = likelier.serverMetadata();
  const isGoogle = id === 'google' || issuer === GOOGLE_ISSUER;
  let config = likelier;

  /** A client is often held to one way of sending its secret, and discovery does not say which. */
  async function exchangeCode(callback: URL, challenge: Challenge): Promise<Tokens> {
    const checks = {
      pkceCodeVerifier: challenge.verifier,
      expectedState: challenge.state,
      expectedNonce: challenge.nonce,
    };
    const first = config;
    try {
      return await client.authorizationCodeGrant(first, callback, checks);
    } catch (error) {
      if (!isClientRefused(error)) throw error;
      const second =
        first === likelier
          ? await discover(settings, authenticateClient(clientSecret, 'other'))
          : likelier;
      const tokens = await client
        .authorizationCodeGrant(second, callback, checks)
        .catch((next: unknown) => {
          throw new Error('The provider refused the client id and secret, sent either way.', {
            cause: [error, next],
          });
        });
      config = second;
      return tokens;
    }
  }

  /**
   * An ID token may lack the address, or as Okta's does, whether it is verified. `undefined` if
   * only that is missing and the provider fails to tell it.
   */
  async function completeClaims(
    token: client.IDToken,
    accessToken: string,
  ): Promise<Claims | undefined> {
    const isComplete = token.email !== undefined && token.email_verified !== undefined;
    if (isComplete || !userinfo_endpoint) return token;
    try {
      const info = await client.fetchUserInfo(config, accessToken, token.sub);
      // An address counts as verified only by the answer that names it.
      return { ...token, ...info, email: info.email, email_verified: info.email_verified };
    } catch (error) {
      if (token.email === undefined) throw error;
      log.warn(
        { err: error, provider: id, reason: describeProviderFailure(error) },
        'userinfo failed',
      );
      return undefined;
    }
  }

  async function identify(callback: URL, challenge: Challenge): Promise<Identity> {
    const tokens = await exchangeCode(callback, challenge);
    const token = tokens.claims();
    if (!token) throw new Error('The provider sent no ID token.');
    const completed = await completeClaims(token, tokens.access_token);
    const claims = completed ?? token;
    const email = String(claims.email_verified) === 'true' ? textOf(claims.email) : undefined;
    return {
      issuer: token.iss,
      subject: token.sub,
      emails: email ? [email] : [],
      areEmailsUnknown: completed === undefined,
      name: textOf(claims.name) ?? textOf(claims.preferred_username),
      ...(isGoogle && { managingDomain: findManagingDomain(claims) }),
    };
  }

  return { authorizationUrl: createAuthorizer(config, 'openid email profile'), identify };
}
