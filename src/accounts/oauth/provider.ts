import * as client from 'openid-client';

export const TIMEOUT_SECONDS = 10;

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
  /** Only addresses that the provider has verified, the main one first. */
  emails: string[];
  /** The provider failed to say what it has verified, so an empty `emails` proves nothing. */
  areEmailsUnknown?: boolean;
  name: string | undefined;
  /** Google only: the domain whose administrator controls the account, or `null` if none does. */
  managingDomain?: string | null;
}

export interface Provider {
  authorizationUrl(redirectUri: string, challenge: Challenge): Promise<string>;
  identify(callback: URL, challenge: Challenge): Promise<Identity>;
}

export function createAuthorizer(
  config: client.Configuration,
  scope: string,
): Provider['authorizationUrl'] {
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
