import type { PendingSignIn, SignedIn } from '../../../accounts/auth.ts';
import type { Link } from '../../../accounts/links.ts';
import { localPath } from '../../../accounts/site.ts';
import type { Terms } from '../../../accounts/terms.ts';
import { pathAfterSignIn, redirect, SETTINGS_PATH, withNext } from './serve.ts';
import type { PageLogic, PageRequest } from './serve.ts';

export interface LoginView {
  providers: { label: string; url: string }[];
  /** Present once the password was right, for an account with a second factor. */
  pendingToken: string | undefined;
}

export interface TermsView extends Pick<Terms, 'text' | 'version'> {
  acceptance: 'signed-out' | 'to-accept' | 'accepted';
}

function readReturnPath({ query }: PageRequest): string | undefined {
  return localPath(query.get('next'));
}

function takeSignInStep({
  request,
  accounts,
  field,
}: PageRequest): Promise<SignedIn | PendingSignIn> {
  const { auth } = accounts;
  if (field('pending')) return auth.finishSignIn(request, field('pending'), field('passcode'));
  if (!field('passcode')) return auth.beginSignIn(request, field('email'), field('password'));
  return auth.signIn(request, field('email'), field('password'), field('passcode'));
}

export const loginPage: PageLogic<LoginView, PendingSignIn> = {
  async submit(page) {
    const result = await takeSignInStep(page);
    if ('pendingToken' in result) return result;
    return redirect(pathAfterSignIn(result, readReturnPath(page)), result.cookie);
  },

  async view(page, pending) {
    const { request, accounts } = page;
    const next = readReturnPath(page);
    if (request.method !== 'POST' && (await accounts.auth.session(request))) {
      return redirect(next ?? SETTINGS_PATH);
    }
    const { choices } = accounts.oauth;
    return {
      providers: choices.map(({ label, url }) => ({ label, url: withNext(url, next) })),
      pendingToken: pending?.pendingToken ?? (page.field('pending') || undefined),
    };
  },
};

export const linkPage: PageLogic<Link> = {
  async submit({ request, accounts, query, field }) {
    const form = { email: field('email'), name: field('name'), password: field('password') };
    const signedIn = await accounts.auth.signInByLink(request, query.get('token') ?? '', form);
    return redirect(pathAfterSignIn(signedIn), signedIn.cookie);
  },

  view: ({ accounts, query }) => accounts.links.inspect(query.get('token') ?? ''),
};

export const oauthStartPage: PageLogic<never> = {
  async view(page) {
    const { request, accounts, params } = page;
    const { url, cookie } = await accounts.oauth.begin(
      request,
      params.provider ?? '',
      readReturnPath(page),
    );
    return redirect(url, cookie);
  },
};

export const oauthReturnPage: PageLogic<never> = {
  async view({ request, accounts: { oauth }, params }) {
    const signedIn = await oauth.finish(request, params.provider ?? '');
    return redirect(pathAfterSignIn(signedIn, signedIn.next), signedIn.cookie, oauth.clearCookie());
  },
};

export const termsPage: PageLogic<TermsView> = {
  async submit(page) {
    const { request, accounts, field } = page;
    const session = await accounts.auth.session(request);
    if (!session) return redirect(withNext('/login', readReturnPath(page)));
    await accounts.terms.accept(session.user.id, field('version') || undefined);
    return redirect(readReturnPath(page) ?? SETTINGS_PATH);
  },

  async view({ request, accounts }) {
    const { text, version } = accounts.terms;
    const session = await accounts.auth.session(request);
    if (!session) return { text, version, acceptance: 'signed-out' };
    return { text, version, acceptance: session.termsAccepted ? 'accepted' : 'to-accept' };
  },
};
