import { ApiError, invalidRequest } from '../../core/errors.ts';
import type { Incoming } from '../../core/http.ts';
import type { Log } from '../../core/log.ts';
import type { Context } from '../context.ts';
import type { Auth, SignedIn } from '../auth.ts';
import { digestOf, newToken } from '../secrets.ts';
import { localPath, siteCookie, type Site } from '../site.ts';
import { MINUTE_MS } from '../time.ts';
import { describeProviderFailure } from './failure.ts';
import { userOf } from './identities.ts';
import type { Challenge, Provider } from './provider.ts';
import type { ProviderSettings, SignUp } from './settings.ts';

const OAUTH_PATH = '/login/oauth';
const ATTEMPT_LIFETIME_MS = 10 * MINUTE_MS;

export interface OAuthSettings {
  providers: readonly ProviderSettings[];
  signUp: SignUp;
}

export interface OAuth {
  /** Each `url` is at the base URL, since the provider returns there and the cookie must too. */
  choices: { label: string; url: string }[];
  /** Where to send the browser, and the `Set-Cookie` value that remembers the attempt. */
  begin(request: Incoming, id: string, next?: string): Promise<{ url: string; cookie: string }>;
  finish(request: Incoming, id: string): Promise<SignedIn & { next: string | undefined }>;
  /** The `Set-Cookie` value that ends an attempt. */
  clearCookie(): string;
}

/** All three follow from the seed in the cookie, and none tells another or suits another provider. */
function challengeOf(seed: string, providerId: string): Challenge {
  const derive = (use: string): string => digestOf(`${use} ${providerId} ${seed}`);
  return { state: derive('state'), nonce: derive('nonce'), verifier: derive('verifier') };
}

async function connectProvider(settings: ProviderSettings, log: Log): Promise<Provider> {
  if (settings.id === 'github') return (await import('./github.ts')).connectGithub(settings);
  return (await import('./openid.ts')).connectOpenId(settings, log);
}

export function createOAuth(
  context: Context,
  auth: Auth,
  site: Site,
  { providers, signUp }: OAuthSettings,
): OAuth {
  const cookie = siteCookie('weatherglass_oauth', ATTEMPT_LIFETIME_MS, site);
  const connected = new Map<string, Provider>();
  const startUrl = (id: string): string => `${site.baseUrl}${OAUTH_PATH}/${id}`;
  const callbackUrl = (id: string): string => `${startUrl(id)}/callback`;

  function settingsOf(id: string): ProviderSettings {
    const settings = providers.find((provider) => provider.id === id);
    if (settings) return settings;
    throw new ApiError('not_found', 'This site has no such way to sign in.');
  }

  /** The library loads, and the provider is discovered, at the first sign-in rather than at start. */
  async function ask<Answer>(
    settings: ProviderSettings,
    question: (provider: Provider) => Promise<Answer>,
  ): Promise<Answer> {
    try {
      const provider = connected.get(settings.id) ?? (await connectProvider(settings, context.log));
      connected.set(settings.id, provider);
      return await question(provider);
    } catch (error) {
      const reason = describeProviderFailure(error);
      context.log.warn({ err: error, provider: settings.id, reason }, 'OAuth sign-in failed');
      throw new ApiError('busy', `Signing in through ${settings.label} failed. Try again.`);
    }
  }

  return {
    choices: providers.map(({ id, label }) => ({ label, url: startUrl(id) })),
    clearCookie: cookie.clear,

    async begin(request, id, next = '') {
      const settings = settingsOf(id);
      await auth.countAttempt(request);
      const seed = newToken();
      const url = await ask(settings, (provider) =>
        provider.authorizationUrl(callbackUrl(id), challengeOf(seed, id)),
      );
      return { url, cookie: cookie.set(`${seed}.${Buffer.from(next).toString('base64url')}`) };
    },

    async finish(request, id) {
      const settings = settingsOf(id);
      const [seed = '', next = ''] = cookie.read(request)?.split('.') ?? [];
      const challenge = challengeOf(seed, id);
      const callback = new URL(`${callbackUrl(id)}?${request.query}`);
      if (!seed || callback.searchParams.get('state') !== challenge.state) {
        throw invalidRequest('That sign-in took too long, or began in another browser. Try again.');
      }
      if (callback.searchParams.get('error') === 'access_denied') {
        throw new ApiError('forbidden', `Signing in through ${settings.label} was cancelled.`);
      }
      await auth.countAttempt(request);
      const identity = await ask(settings, (provider) => provider.identify(callback, challenge));
      const signedIn = await auth.startSession(request, await userOf(context, identity, signUp));
      return { ...signedIn, next: localPath(Buffer.from(next, 'base64url').toString()) };
    },
  };
}
