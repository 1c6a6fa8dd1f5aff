import { invalidRequest } from '../../core/errors.ts';
import type { Database } from '../../store/tables.ts';
import type { Context } from '../context.ts';
import { requireLiveSession, type Session } from '../sessions.ts';
import { endOtherSignIns } from '../users.ts';
import { findFactor } from './passcodes.ts';
import { countRecoveryCodes, normalizePasscode, replaceRecoveryCodes } from './recovery-codes.ts';

export interface SecondFactorStatus {
  createdAt: number;
  recoveryCodesLeft: number;
}

/** A user's own second factor. Whoever calls a change has confirmed the password. */
export interface SecondFactors {
  /** `undefined` while it is off. */
  status(userId: string): Promise<SecondFactorStatus | undefined>;
  /** `code` shows that the app has the secret. Ends other sessions, and gives the recovery codes. */
  enable(session: Session, secret: string, code: string): Promise<string[]>;
  renewRecoveryCodes(session: Session): Promise<string[]>;
  disable(session: Session): Promise<void>;
}

/** Its recovery codes go with it. */
export async function deleteSecondFactor(trx: Database, userId: string): Promise<void> {
  await trx.deleteFrom('second_factors').where('user_id', '=', userId).execute();
}

async function requireFirstStep(secret: string, code: string, now: number): Promise<number> {
  const { findStep, isTotpSecret } = await import('./totp.ts');
  if (!isTotpSecret(secret)) throw invalidRequest('That form is damaged. Start again.');
  const step = findStep(secret, normalizePasscode(code), now);
  if (step !== undefined) return step;
  throw invalidRequest(
    'That is not the code for this secret. Try the next one, and check the clock of your device.',
    'passcode',
  );
}

export function createSecondFactors({ store, clock }: Context): SecondFactors {
  /** A reset may have ended the session while its password was being checked. */
  function change<Result>(
    session: Session,
    work: (trx: Database, userId: string) => Promise<Result>,
  ): Promise<Result> {
    return store.write(async (trx) => {
      await requireLiveSession(trx, session);
      return work(trx, session.user.id);
    });
  }

  return {
    status: (userId) =>
      store.read(async (db) => {
        const factor = await findFactor(db, userId);
        if (!factor) return undefined;
        const recoveryCodesLeft = await countRecoveryCodes(db, userId);
        return { createdAt: factor.created_at, recoveryCodesLeft };
      }),

    async enable(session, secret, code) {
      const created_at = clock.now();
      const last_step = await requireFirstStep(secret, code, created_at);
      return change(session, async (trx, userId) => {
        if (await findFactor(trx, userId))
          throw invalidRequest('Your second factor is on already.');
        await trx
          .insertInto('second_factors')
          .values({ user_id: userId, secret, created_at, last_step, failures: 0, paused_until: 0 })
          .execute();
        await endOtherSignIns(trx, userId, session.sessionId);
        return replaceRecoveryCodes(trx, userId);
      });
    },

    renewRecoveryCodes: (session) =>
      change(session, async (trx, userId) => {
        if (!(await findFactor(trx, userId))) throw invalidRequest('Your second factor is off.');
        return replaceRecoveryCodes(trx, userId);
      }),

    disable: (session) => change(session, deleteSecondFactor),
  };
}
