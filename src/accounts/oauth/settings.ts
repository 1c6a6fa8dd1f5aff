export interface ProviderSettings {
  /** Names it in URLs. */
  id: 'github' | 'google' | 'oidc';
  /** Names it on the sign-in page. */
  label: string;
  /** An OpenID Connect issuer, or GitHub's origin. */
  url: string;
  clientId: string;
  clientSecret: string;
}

/** Who gets an account at their first sign-in through a provider. A list is of e-mail domains. */
export type SignUp = 'closed' | 'open' | readonly string[];

export const GITHUB_URL = 'https://github.com';
export const GOOGLE_ISSUER = 'https://accounts.google.com';
