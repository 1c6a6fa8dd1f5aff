import { isApiError } from '../core/errors.ts';
import { MINUTE_MS } from '../core/time.ts';

/** How soon a graphic that had to leave a part out is loaded again. */
export const MISSING_PART_RETRY_MS = MINUTE_MS;

/** For data that a graphic can do without: gives `undefined` while it is unavailable. */
export async function unlessUnavailable<Data>(loading: Promise<Data>): Promise<Data | undefined> {
  try {
    return await loading;
  } catch (error) {
    if (isApiError(error)) return undefined;
    throw error;
  }
}
