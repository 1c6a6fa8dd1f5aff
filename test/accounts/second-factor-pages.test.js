import { describe, expect, it } from 'vitest';
import { contentsOf } from '../store/connection.js';
import { newSession, PASSWORD, signedInUser } from '../support/accounts.js';
import { act, submit } from './forms.js';
import { userWithPassword } from './passwords.js';
import { appCode, recoveryCodesIn, RFC_SECRET, userWithSecondFactor } from './second-factor.js';
import { describeOnEachStore, startOnSqlite, times } from './stores.js';

const RIGHT = { current_password: PASSWORD };
const WRONG = { current_password: 'not the password' };

const hiddenValue = ({ text }, name) => new RegExp(`name="${name}" value="(\\w+)"`).exec(text)?.[1];

describe('the second factor in Settings', () => {
  it('turns on with the password and a code, and signs other devices out', async () => {
    const server = await startOnSqlite();
    const account = await userWithPassword(server);
    const [here, there] = await times(2, () => newSession(server, account));
    const secret = hiddenValue(await here.request('/settings'), 'secret');
    expect(hiddenValue(await there.request('/settings'), 'secret')).not.toBe(secret);
    const passcode = appCode(secret, server.clock.now());
    const enable = (fields) =>
      act(server, here, 'enable-second-factor', { secret, passcode, ...RIGHT, ...fields });

    for (const mistake of [WRONG, { passcode: '12345' }]) {
      const reply = await enable(mistake);
      expect([reply.status, reply.text.includes(`secret=${secret}`)]).toEqual([400, true]);
    }
    expect((await enable({ secret: '"><b>' })).text).toContain('Start again');
    expect((await there.request('/api/me')).status).toBe(200);

    const { text, headers } = await enable();
    const codes = recoveryCodesIn(text);
    expect([new Set(codes).size, headers['cache-control']]).toEqual([10, 'no-store']);
    expect((await there.request('/api/me')).status).toBe(401);
    expect((await enable()).text).toContain('on already');

    const later = (await here.request('/settings')).text;
    expect(later).toContain('10 unused recovery codes');
    expect([recoveryCodesIn(later), later.includes(secret)]).toEqual([[], false]);
    expect(JSON.stringify(server.logs)).not.toContain(secret);
    const stored = JSON.stringify([...(await contentsOf(server.store)).recovery_codes]);
    expect(stored).not.toContain(codes[0].slice(0, 11).replace('-', ''));
  });

  it('replaces the recovery codes, and turns off, only with the password', async () => {
    const server = await startOnSqlite();
    const user = await userWithSecondFactor(server);
    for (const intent of ['renew-recovery-codes', 'disable-second-factor']) {
      expect((await act(server, user, intent, WRONG)).status).toBe(400);
    }
    expect((await user.signIn()).status).toBe(401);
    expect((await user.signIn(user.recoveryCodes[0])).status).toBe(200);
    expect((await user.request('/settings')).text).toContain('9 unused recovery codes');

    const [renewed] = recoveryCodesIn(
      (await act(server, user, 'renew-recovery-codes', RIGHT)).text,
    );
    expect((await user.signIn(user.recoveryCodes[1])).status).toBe(401);
    expect((await user.signIn(renewed)).status).toBe(200);

    expect((await act(server, user, 'disable-second-factor', RIGHT)).status).toBe(303);
    expect((await user.signIn()).status).toBe(200);
    expect((await act(server, user, 'renew-recovery-codes', RIGHT)).status).toBe(400);
  });

  it('is not offered without a password, and says that providers do not ask', async () => {
    const server = await startOnSqlite();
    const user = await signedInUser(server);
    const page = await user.request('/settings');
    expect(page.text).toMatch(/through a provider does not ask/);
    expect(hiddenValue(page, 'secret')).toBeUndefined();
    const fields = { secret: RFC_SECRET, passcode: appCode(RFC_SECRET, server.clock.now()) };
    expect((await act(server, user, 'enable-second-factor', fields)).status).toBe(400);
  });
});

describeOnEachStore('the sign-in page, with a second factor', (start) => {
  async function halfway() {
    const server = await start();
    const user = await userWithSecondFactor(server);
    const send = (fields, headers) => submit(`${server.url}/login?next=/terms`, fields, headers);
    const page = await send({ email: user.email, password: PASSWORD });
    const pending = hiddenValue(page, 'pending');
    const finish = (passcode, headers) => send({ pending, passcode }, headers);
    return { server, user, send, page, finish };
  }

  it('asks for the passcode without holding the password, and lets one sign-in through', async () => {
    const { user, page, finish } = await halfway();
    expect([page.headers['set-cookie'], page.text.includes(PASSWORD)]).toEqual([undefined, false]);
    expect((await finish(user.code(30), { origin: 'https://example.org' })).status).toBe(403);

    const again = await finish('not a code');
    expect([again.status, again.text.includes('not a code')]).toEqual([401, false]);
    expect(hiddenValue(again, 'pending')).toBe(hiddenValue(page, 'pending'));
    expect((await finish(user.code(30))).headers.location).toBe('/terms?next=%2Fterms');
    expect((await finish(user.recoveryCodes[0])).text).toContain('has run out');
  });

  it('takes all three fields at once too', async () => {
    const { user, send } = await halfway();
    const fields = { email: user.email, password: PASSWORD };
    expect((await send({ ...fields, passcode: '000000' })).status).toBe(401);
    expect((await send({ ...fields, passcode: user.code(30) })).status).toBe(303);
  });

  it('asks for the password again after ten minutes', async () => {
    const { server, user, finish } = await halfway();
    server.clock.advance(600);
    const { status, text } = await finish(user.code());
    expect([status, text.includes('name="password"')]).toEqual([401, true]);
    await server.services.accounts.sweep();
    expect((await contentsOf(server.store)).pending_sign_ins.size).toBe(0);
  });

  it("ends a guesser's sign-in, and their pause, with a new password", async () => {
    const { server, user, finish } = await halfway();
    await times(10, () => finish('000000'));
    expect((await finish(user.code(30))).status).toBe(429);

    const password = 'a new password';
    await act(server, user, 'change-password', { ...RIGHT, password });
    expect((await finish(user.code(30))).text).toContain('has run out');
    expect((await user.signIn(undefined, { password })).status).toBe(401);
    expect((await user.signIn(user.code(30), { password })).status).toBe(200);
  });
});
