// Keeps the form while its user signs in or accepts the terms.
import { PLAYGROUND_PATH } from '../playground/address.ts';

const STORAGE_KEY = 'weatherglass-draft';
const LIFETIME_MS = 3_600_000;
/** A provider's sign-in carries the way back in a cookie, which holds 4 kB. */
const LONGEST_RETURN_PATH = 1_500;

interface Draft {
  address: string;
  until: number;
}

/** The form travels in `next`. Storage covers a one-time link, which has none, and a long form. */
export function leaveFor(page: string, address: string): void {
  try {
    const draft: Draft = { address, until: Date.now() + LIFETIME_MS };
    localStorage.setItem(STORAGE_KEY, JSON.stringify(draft));
  } catch {
    // The browser forbids storage.
  }
  const next = address.length > LONGEST_RETURN_PATH ? PLAYGROUND_PATH : address;
  location.assign(`${page}?${new URLSearchParams({ next })}`);
}

/** Gives the address of the form that was left. It is kept until its user is able to save. */
export function takeDraft(canSave: boolean): string | undefined {
  try {
    const draft = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? 'null') as Draft | null;
    if (canSave) localStorage.removeItem(STORAGE_KEY);
    return draft && Date.now() < draft.until ? draft.address : undefined;
  } catch {
    return undefined;
  }
}
