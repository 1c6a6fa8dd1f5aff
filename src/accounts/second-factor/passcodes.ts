import { ApiError } from '../../core/errors.ts';
import type { Database, Tables } from '../../store/tables.ts';
import type { Context } from '../context.ts';
import { DAY_MS, MINUTE_MS } from '../time.ts';
import { requireUserLock } from '../users.ts';
import { normalizePasscode, takeRecoveryCode } from './recovery-codes.ts';

const APP_CODE = /^\d{6}$/;
const FAILURES_BEFORE_PAUSE = 10;
const FIRST_PAUSE_MS = MINUTE_MS;
const LONGEST_PAUSE_MS = DAY_MS;

type Factor = Tables['second_factors'];

export function findFactor(db: Database, userId: string): Promise<Factor | undefined> {
  return db
    .selectFrom('second_factors')
    .selectAll()
    .where('user_id', '=', userId)
    .executeTakeFirst();
}

async function updateFactor(
  trx: Database,
  userId: string,
  changes: Partial<Factor>,
): Promise<void> {
  await trx.updateTable('second_factors').set(changes).where('user_id', '=', userId).execute();
}

/** Six digits would fall to a steady rate of guesses within days, so each pause doubles. */
function computePauseEnd(failures: number, now: number): number {
  if (failures < FAILURES_BEFORE_PAUSE) return 0;
  const pauseMs = FIRST_PAUSE_MS * 2 ** (failures - FAILURES_BEFORE_PAUSE);
  return now + Math.min(pauseMs, LONGEST_PAUSE_MS);
}

function requireNotPaused({ paused_until }: Factor, now: number): void {
  const waitMs = paused_until - now;
  if (waitMs <= 0) return;
  throw new ApiError(
    'rate_limited',
    `Too many wrong codes. Try again in ${Math.ceil(waitMs / MINUTE_MS)} min, or use a ` +
      'recovery code. If they were not yours, someone knows your password: change it.',
    { retryAfterSeconds: Math.ceil(waitMs / 1000) },
  );
}

/** Uses a code from the app up, or counts it as a failure. */
async function takeAppCode(
  { store, clock }: Context,
  userId: string,
  code: string,
): Promise<boolean> {
  const { findStep } = await import('./totp.ts');
  return store.write(async (trx) => {
    // The lock makes instances take turns, so a code works once and every guess is counted.
    await requireUserLock(trx, userId);
    const factor = await findFactor(trx, userId);
    if (!factor) return false;
    const now = clock.now();
    requireNotPaused(factor, now);

    const step = findStep(factor.secret, code, now, factor.last_step);
    const failures = step === undefined ? factor.failures + 1 : 0;
    await updateFactor(trx, userId, {
      last_step: step ?? factor.last_step,
      failures,
      paused_until: computePauseEnd(failures, now),
    });
    return step !== undefined;
  });
}

function passcodeRequired(message: string): ApiError {
  return new ApiError('passcode_required', message, { field: 'passcode' });
}

/** Uses a passcode up. Throws `passcode_required` for a wrong one, and `rate_limited` after many. */
export async function spendPasscode(
  context: Context,
  userId: string,
  typed: string,
): Promise<void> {
  const code = normalizePasscode(typed);
  if (code === '') {
    throw passcodeRequired(
      'This account also needs a passcode: the code from its authenticator app, or a recovery code.',
    );
  }
  if (APP_CODE.test(code)) {
    if (await takeAppCode(context, userId, code)) return;
    throw passcodeRequired('That code is wrong, or has been used. Try the next one from your app.');
  }
  // A pause spares recovery codes, so that a guesser cannot keep the owner out.
  if (await context.store.write((trx) => takeRecoveryCode(trx, userId, code))) return;
  throw passcodeRequired('That is neither a six-digit code nor an unused recovery code.');
}
