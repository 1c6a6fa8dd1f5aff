import { isoSeconds } from '../core/clock.ts';
import { invalidRequest } from '../core/errors.ts';
import type { Context } from './context.ts';
import { DEFAULT_TERMS } from './default-terms.ts';
import type { TermsReply } from './schemas.ts';
import { digestOf } from './secrets.ts';
import { requireUserLock } from './users.ts';

const VERSION_LENGTH = 12;

export interface TermsSettings {
  text: string | undefined;
  version: string | undefined;
}

export interface Terms {
  text: string;
  version: string;
  /** `version` is the one that the user read, if they say. Accepting again changes nothing. */
  accept(userId: string, version: string | undefined): Promise<TermsReply>;
}

/** Follows the words alone, so that other line endings, wrapping or accents' encoding make no new version. */
function versionOf(text: string): string {
  return digestOf(text.normalize('NFC').trim().replace(/\s+/g, ' ')).slice(0, VERSION_LENGTH);
}

export function createTerms({ store, clock }: Context, settings: TermsSettings): Terms {
  const { text = DEFAULT_TERMS, version = versionOf(text) } = settings;

  async function accept(userId: string, read = version): Promise<TermsReply> {
    if (read !== version) {
      throw invalidRequest(
        `The current terms are version ${version}. Read and accept those.`,
        'version',
      );
    }
    const { accepted_at } = await store.write(async (trx) => {
      await requireUserLock(trx, userId);
      return trx
        .insertInto('terms_acceptances')
        .values({ user_id: userId, version, accepted_at: clock.now() })
        .onConflict((conflict) => conflict.columns(['user_id', 'version']).doUpdateSet({ version }))
        .returning('accepted_at')
        .executeTakeFirstOrThrow();
    });
    return { version, accepted_at: isoSeconds(accepted_at) };
  }

  return { text, version, accept };
}
