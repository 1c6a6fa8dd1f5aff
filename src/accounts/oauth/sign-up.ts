import { ApiError } from '../../core/errors.ts';
import type { Database } from '../../store/tables.ts';
import { takeInvitation } from '../invitations.ts';
import type { Identity } from './provider.ts';
import type { SignUp } from './settings.ts';

function isInDomains(email: string, domains: readonly string[]): boolean {
  return domains.some((domain) => email.toLowerCase().endsWith(`@${domain}`));
}

function findDomainAddress(identity: Identity, domains: readonly string[]): string | undefined {
  const { emails, managingDomain } = identity;
  const isManaged = managingDomain === undefined || domains.some((each) => each === managingDomain);
  return isManaged ? emails.find((email) => isInDomains(email, domains)) : undefined;
}

/**
 * The address under which a new user may sign up, using up its invitation if it has one. `null`
 * lets them in without an address, and `undefined` does not let them in.
 */
export async function findSignUpAddress(
  trx: Database,
  identity: Identity,
  signUp: SignUp,
  now: number,
): Promise<string | null | undefined> {
  for (const email of identity.emails) {
    if (await takeInvitation(trx, email, now)) return email;
  }
  if (signUp === 'open') return identity.emails[0] ?? null;
  return signUp === 'closed' ? undefined : findDomainAddress(identity, signUp);
}

function suggestCure(email: string | undefined, domains: readonly string[]): string {
  if (email === undefined) return 'Your provider has verified no address of yours.';
  if (isInDomains(email, domains)) {
    return 'Use the Google account that your organisation manages, not a personal one.';
  }
  return `Ask whoever runs this site to invite ${email}.`;
}

export function refuseSignUp({ emails, areEmailsUnknown }: Identity, signUp: SignUp): ApiError {
  if (areEmailsUnknown) {
    return new ApiError('busy', 'Your provider failed to confirm your address. Try again.');
  }
  const domains = typeof signUp === 'string' ? [] : signUp;
  const rule =
    domains.length === 0
      ? 'Sign-up is closed.'
      : `Sign-up is open only to verified e-mail addresses at ${domains.join(', ')}.`;
  return new ApiError('forbidden', `${rule} ${suggestCure(emails[0], domains)}`);
}
