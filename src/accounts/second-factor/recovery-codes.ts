import { randomBytes } from 'node:crypto';
import type { Database } from '../../store/tables.ts';
import { digestOf } from '../secrets.ts';

export const RECOVERY_CODE_COUNT = 10;
/** Too many to guess, even from a stolen hash. */
const CODE_BYTES = 10;

/** A passcode of either kind, without the spaces, dashes and capitals that people type or paste. */
export function normalizePasscode(typed: string): string {
  return typed
    .normalize('NFKC')
    .replace(/[\s\p{Pd}\p{Cf}]/gu, '')
    .toLowerCase();
}

/** Ends the user's codes, and gives new ones in groups of five characters. */
export async function replaceRecoveryCodes(trx: Database, userId: string): Promise<string[]> {
  const codes = Array.from({ length: RECOVERY_CODE_COUNT }, () =>
    randomBytes(CODE_BYTES).toString('hex'),
  );
  await trx.deleteFrom('recovery_codes').where('user_id', '=', userId).execute();
  await trx
    .insertInto('recovery_codes')
    .values(codes.map((code) => ({ user_id: userId, code_hash: digestOf(code) })))
    .execute();
  return codes.map((code) => code.replace(/.{5}(?!$)/g, '$&-'));
}

/** Deletes a normalized code. False if the user had no such code. */
export async function takeRecoveryCode(
  trx: Database,
  userId: string,
  code: string,
): Promise<boolean> {
  const { numDeletedRows } = await trx
    .deleteFrom('recovery_codes')
    .where('user_id', '=', userId)
    .where('code_hash', '=', digestOf(code))
    .executeTakeFirstOrThrow();
  return numDeletedRows > 0n;
}

export async function countRecoveryCodes(db: Database, userId: string): Promise<number> {
  const codes = db.selectFrom('recovery_codes').select('code_hash').where('user_id', '=', userId);
  return (await codes.execute()).length;
}
