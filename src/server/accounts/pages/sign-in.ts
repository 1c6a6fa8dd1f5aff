import type { Link } from '../../../accounts/links.ts';
import { localPath } from '../../../accounts/site.ts';
import type { Terms } from '../../../accounts/terms.ts';
import { pathAfterSignIn, redirect, SETTINGS_PATH, withNext } from './serve.ts';
import type { PageLogic, PageRequest } from './serve.ts';

export interface LoginView {
  providers: { label: string; url: string }[];
}

export interface TermsView extends Pick<Terms, 'text' | 'version'> {
  acceptance: 'signed-out' | 'to-accept' | 'accepted';
}

function readReturnPath({ query }: PageRequest): string | undefined {
  return localPath(query.get('next'));
}

export const loginPage: PageLogic<LoginView> = {
  async submit(page) {
    const { request, accounts, field } = page;
    const signedIn = await accounts.auth.signIn(request, field('email'), field('password'));
    return redirect(pathAfterSignIn(signedIn, readReturnPath(page)), signedIn.cookie);
  },

  async view(page) {
    const { request, accounts } = page;
    const next = readReturnPath(page);
    if (request.method !== 'POST' && (await accounts.auth.session(request))) {
      return redirect(next ?? SETTINGS_PATH);
    }
    const { choices } = accounts.oauth;
    return { providers: choices.map(({ label, url }) => ({ label, url: withNext(url, next) })) };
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
