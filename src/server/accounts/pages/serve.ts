import type { AstroGlobal } from 'astro';
import type { SignedIn } from '../../../accounts/auth.ts';
import { toApiError, type ApiError } from '../../../core/errors.ts';
import type { Incoming } from '../../../core/http.ts';
import { methodNotAllowed } from '../../../core/methods.ts';
import type { Widgets } from '../../../widgets/index.ts';
import type { AccountServices } from '../../accounts.ts';
import { readRequest, toResponse } from '../../http/endpoint.ts';

export const SETTINGS_PATH = '/settings';

/** One request for an account page. */
export interface PageRequest {
  request: Incoming;
  accounts: AccountServices;
  widgets: Widgets | undefined;
  params: AstroGlobal['params'];
  query: URLSearchParams;
  /** A field of the form that was sent; empty if it has none of that name. */
  field(name: string): string;
}

/** A page's logic. Either step may end the request with a Response, or throw a refusal to show. */
export interface PageLogic<View, Outcome = never> {
  submit?(page: PageRequest): Promise<Response | Outcome>;
  view(page: PageRequest, outcome?: Outcome): Promise<Response | View>;
}

/** What was sent and why it was refused, so that a form can come back as it was filled in. */
export interface Submission {
  field: PageRequest['field'];
  problem: ApiError | undefined;
}

/** Without a `view` there is only the problem to show. */
export interface PageState<View> extends Submission {
  view: View | undefined;
}

export function redirect(location: string, ...cookies: string[]): Response {
  const headers = new Headers({ location, 'cache-control': 'no-store' });
  for (const cookie of cookies) headers.append('set-cookie', cookie);
  return new Response(null, { status: 303, headers });
}

/** `path` with a `next` parameter that says where to go afterwards. */
export function withNext(path: string, next: string | undefined): string {
  return next && next !== SETTINGS_PATH ? `${path}?${new URLSearchParams({ next })}` : path;
}

/** Where someone who has just signed in goes: by way of the terms, if those are new to them. */
export function pathAfterSignIn({ session }: SignedIn, next = SETTINGS_PATH): string {
  return session.termsAccepted ? next : withNext('/terms', next);
}

export async function servePage<View, Outcome>(
  astro: AstroGlobal,
  logic: PageLogic<View, Outcome>,
): Promise<Response | PageState<View>> {
  const { accounts, widgets, log } = astro.locals.services;
  // Without a body, Astro answers with the site's own 404 page.
  if (!accounts) return new Response(null, { status: 404 });
  const methods = logic.submit ? ['GET', 'HEAD', 'POST'] : ['GET', 'HEAD'];
  if (!methods.includes(astro.request.method)) return toResponse(methodNotAllowed(methods));

  const request = await readRequest(astro);
  const form = new URLSearchParams(Buffer.from(request.body).toString());
  const field = (name: string): string => form.get(name) ?? '';
  const query = new URLSearchParams(request.query);
  const page = { request, accounts, widgets, params: astro.params, query, field };

  let problem: ApiError | undefined;
  function refuse(error: unknown): undefined {
    problem = toApiError(error, log);
    astro.response.status = problem.status;
    const wait = problem.retryAfterSeconds;
    if (wait !== undefined) astro.response.headers.set('retry-after', String(wait));
    return undefined;
  }

  const outcome = request.method === 'POST' ? await logic.submit?.(page).catch(refuse) : undefined;
  if (outcome instanceof Response) return outcome;
  const view = await logic.view(page, outcome).catch(refuse);
  return view instanceof Response ? view : { view, field, problem };
}
