import type { Link } from '../../../accounts/links.ts';
import { localPath } from '../../../accounts/site.ts';
import type { Terms } from '../../../accounts/terms.ts';
import { landing, redirect, SETTINGS_PATH, withNext } from './serve.ts';
import type { PageLogic, Visit } from './serve.ts';

export interface LoginView {
  providers: { label: string; url: string }[];
}

export interface TermsView extends Pick<Terms, 'text' | 'version'> {
  standing: 'signed-out' | 'to-accept' | 'accepted';
}

function nextOf({ query }: Visit): string | undefined {
  return localPath(query.get('next'));
}

export const loginPage: PageLogic<LoginView> = {
  async submit(visit) {
    const { request, accounts, field } = visit;
    const signedIn = await accounts.gate.signIn(request, field('email'), field('password'));
    return redirect(landing(signedIn, nextOf(visit)), signedIn.cookie);
  },

  async view(visit) {
    const { request, accounts } = visit;
    const next = nextOf(visit);
    if (request.method !== 'POST' && (await accounts.gate.session(request))) {
      return redirect(next ?? SETTINGS_PATH);
    }
    const { choices } = accounts.oauth;
    return { providers: choices.map(({ label, url }) => ({ label, url: withNext(url, next) })) };
  },
};

export const linkPage: PageLogic<Link> = {
  async submit({ request, accounts, query, field }) {
    const form = { email: field('email'), name: field('name'), password: field('password') };
    const signedIn = await accounts.gate.signInByLink(request, query.get('token') ?? '', form);
    return redirect(landing(signedIn), signedIn.cookie);
  },

  view: ({ accounts, query }) => accounts.links.inspect(query.get('token') ?? ''),
};

export const oauthStartPage: PageLogic<never> = {
  async view(visit) {
    const { request, accounts, params } = visit;
    const { url, cookie } = await accounts.oauth.begin(
      request,
      params.provider ?? '',
      nextOf(visit),
    );
    return redirect(url, cookie);
  },
};

export const oauthReturnPage: PageLogic<never> = {
  async view({ request, accounts: { oauth }, params }) {
    const signedIn = await oauth.finish(request, params.provider ?? '');
    return redirect(landing(signedIn, signedIn.next), signedIn.cookie, oauth.clearCookie());
  },
};

export const termsPage: PageLogic<TermsView> = {
  async submit(visit) {
    const { request, accounts, field } = visit;
    const session = await accounts.gate.session(request);
    if (!session) return redirect(withNext('/login', nextOf(visit)));
    await accounts.terms.accept(session.user.id, field('version') || undefined);
    return redirect(nextOf(visit) ?? SETTINGS_PATH);
  },

  async view({ request, accounts }) {
    const { text, version } = accounts.terms;
    const session = await accounts.gate.session(request);
    if (!session) return { text, version, standing: 'signed-out' };
    return { text, version, standing: session.termsAccepted ? 'accepted' : 'to-accept' };
  },
};
