import { createHmac } from 'node:crypto';
import { newSession, PASSWORD } from '../support/accounts.js';
import { act } from './forms.js';
import { userWithPassword } from './passwords.js';

const BASE32 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';

/** The secret of RFC 6238's test vectors, "12345678901234567890". */
export const RFC_SECRET = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';

/** What an authenticator app shows, worked out without the server's library. */
export function appCode(secret, milliseconds) {
  const bits = [...secret].map((letter) => BASE32.indexOf(letter).toString(2).padStart(5, '0'));
  const key = Buffer.from(
    bits
      .join('')
      .match(/.{8}/g)
      .map((byte) => parseInt(byte, 2)),
  );
  const step = Buffer.alloc(8);
  step.writeBigUInt64BE(BigInt(Math.floor(milliseconds / 30_000)));
  const digest = createHmac('sha1', key).update(step).digest();
  const number = digest.readUInt32BE(digest.at(-1) & 0xf) & 0x7fffffff;
  return String(number % 1_000_000).padStart(6, '0');
}

export const recoveryCodesIn = (text) => text.match(/\b[0-9a-f]{5}(-[0-9a-f]{5}){3}\b/g) ?? [];

/** A signed-in user who has just turned a second factor on, with `RFC_SECRET`. */
export async function userWithSecondFactor(server) {
  const user = await newSession(server, await userWithPassword(server));
  /** The app's code, some seconds from now. */
  const code = (seconds = 0) => appCode(RFC_SECRET, server.clock.now() + seconds * 1000);
  const fields = { secret: RFC_SECRET, passcode: code(), current_password: PASSWORD };
  const { text } = await act(server, user, 'enable-second-factor', fields);
  const signIn = (passcode, { at = server, password = PASSWORD } = {}) =>
    at.request('/api/session', { method: 'POST', json: { email: user.email, password, passcode } });
  return { ...user, code, signIn, recoveryCodes: recoveryCodesIn(text) };
}
