import type { SecondFactorStatus } from '../../../accounts/second-factor/index.ts';
import { createTotpSecret, isTotpSecret } from '../../../accounts/second-factor/totp.ts';
import type { Session } from '../../../accounts/sessions.ts';
import type { PageRequest } from './serve.ts';

export interface SecondFactorView {
  /** `undefined` while it is off. */
  status: SecondFactorStatus | undefined;
  /** Travels in the forms until a code confirms it, so that a reload shows the same QR code. */
  offeredSecret: string;
  isSettingUp: boolean;
}

export async function viewSecondFactor(
  { accounts, field }: PageRequest,
  { user }: Session,
): Promise<SecondFactorView> {
  const isSettingUp = isTotpSecret(field('secret'));
  return {
    status: await accounts.secondFactors.status(user.id),
    offeredSecret: isSettingUp ? field('secret') : createTotpSecret(),
    isSettingUp,
  };
}

/** Turns the second factor on, or renews its codes. Gives the recovery codes to show once. */
export async function issueRecoveryCodes(
  action: 'enable-second-factor' | 'renew-recovery-codes',
  { request, accounts, field }: PageRequest,
  session: Session,
): Promise<string[]> {
  await accounts.auth.confirmPassword(request, session.user, field('current_password'));
  return action === 'enable-second-factor'
    ? accounts.secondFactors.enable(session, field('secret'), field('passcode'))
    : accounts.secondFactors.renewRecoveryCodes(session);
}
