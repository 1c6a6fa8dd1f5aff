import { Secret, TOTP } from 'otpauth';

const SECRET_BYTES = 20;
const SECRET = /^[A-Z2-7]{32}$/;
/** Steps of 30 s, before and after this one, whose codes also count. Phones' clocks drift. */
const DRIFT_STEPS = 1;
/** Keeps the QR code coarse enough to scan. */
const LONGEST_LABEL = 64;

/** In base32, as apps take it. */
export function createTotpSecret(): string {
  return new Secret({ size: SECRET_BYTES }).base32;
}

export function isTotpSecret(text: string): boolean {
  return SECRET.test(text);
}

/** The time step whose code this is, if that step is about now and later than `lastStep`. */
export function findStep(
  secret: string,
  code: string,
  now: number,
  lastStep = -1,
): number | undefined {
  const totp = new TOTP({ secret });
  const offset = totp.validate({
    token: code,
    timestamp: now,
    window: DRIFT_STEPS,
    afterCounter: lastStep,
  });
  return offset === null ? undefined : totp.counter({ timestamp: now }) + offset;
}

/** A colon parts the issuer from the account, so neither may have one. */
function toLabel(text: string): string {
  return Array.from(text.replaceAll(':', ' ')).slice(0, LONGEST_LABEL).join('');
}

/** What an app scans. It names the host, since some apps overwrite an entry of the same name. */
export function formatSetupUri(secret: string, email: string, baseUrl: string): string {
  const issuer = toLabel(`Weatherglass ${new URL(baseUrl).hostname}`);
  return new TOTP({ secret, issuer, label: toLabel(email) }).toString();
}
