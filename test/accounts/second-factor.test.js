import { describe, expect, it } from 'vitest';
import { contentsOf } from '../store/connection.js';
import { cookieOf } from '../support/accounts.js';
import { tally } from '../support/http.js';
import { submit } from './forms.js';
import { userWithSecondFactor } from './second-factor.js';
import { describeOnEachStore, startOnSqlite, times } from './stores.js';

const DAY = 86_400;
const WRONG = '000000';
const NO_SIGN_IN_LIMITS = {
  WEATHERGLASS_LIMIT_SIGN_IN_IP: 'off',
  WEATHERGLASS_LIMIT_SIGN_IN_ACCOUNT: 'off',
};

/** Appendix B, SHA-1: the time in seconds, and the eight digits whose last six an app shows. */
const RFC_6238_VECTORS = [
  [59, '94287082'],
  [1_111_111_109, '07081804'],
  [1_111_111_111, '14050471'],
  [1_234_567_890, '89005924'],
  [2_000_000_000, '69279037'],
  [20_000_000_000, '65353130'],
];

const outcomeOf = ({ status, json }) => (status === 200 ? 'signed in' : json.error);

describeOnEachStore('a second factor', (start) => {
  async function startTwo() {
    const first = await start({ env: NO_SIGN_IN_LIMITS });
    const otherSecret = { WEATHERGLASS_SIGNING_SECRETS: 'another-signing-secret-0123456789abcdef' };
    const second = await start({ beside: first, env: { ...NO_SIGN_IN_LIMITS, ...otherSecret } });
    const user = await userWithSecondFactor(first);
    const race = (count, passcode) =>
      times(count, (n) => user.signIn(passcode, { at: n % 2 ? first : second }));
    return { first, second, user, race };
  }

  it("takes RFC 6238's vectors", async () => {
    const server = await start();
    server.clock.set(0);
    const user = await userWithSecondFactor(server);
    for (const [seconds, digits] of RFC_6238_VECTORS) {
      server.clock.set(seconds * 1000);
      expect(outcomeOf(await user.signIn(digits.slice(2))), digits).toBe('signed in');
    }
  });

  it('takes a code once, across instances, whatever their signing secrets', async () => {
    const { first, second, user, race } = await startTwo();
    expect(outcomeOf(await user.signIn(user.code()))).toBe('passcode_required');
    expect(tally(await race(6, user.code(30)))).toEqual({ 200: 1, 401: 5 });
    expect(tally(await race(6, user.recoveryCodes[0]))).toEqual({ 200: 1, 401: 5 });
    first.clock.advance(60);
    expect(outcomeOf(await user.signIn(user.code(), { at: second }))).toBe('signed in');
  });

  it('pauses after ten wrong codes, for ever longer, but not for a recovery code', async () => {
    const { first, user, race } = await startTwo();
    expect(tally(await race(14, WRONG))).toEqual({ 401: 10, 429: 4 });

    const pauses = [];
    while (pauses.length < 13) {
      const { status, headers } = await user.signIn(user.code(30));
      expect(status).toBe(429);
      pauses.push(Number(headers['retry-after']));
      first.clock.advance(pauses.at(-1));
      expect((await user.signIn(WRONG)).status).toBe(401);
    }
    expect([...pauses.slice(0, 3), ...pauses.slice(-2)]).toEqual([60, 120, 240, DAY, DAY]);
    expect(outcomeOf(await user.signIn(user.recoveryCodes[0]))).toBe('signed in');

    first.clock.advance(DAY);
    expect(outcomeOf(await user.signIn(user.code()))).toBe('signed in');
    expect(tally(await race(2, WRONG))).toEqual({ 401: 2 });
  });

  it("is turned off by using the operator's link, and not by opening it", async () => {
    const server = await start();
    const user = await userWithSecondFactor(server);
    const link = await server.services.accounts.links.issue(user.id);
    expect((await server.request(link)).text).toContain('turns off any second factor');
    expect(outcomeOf(await user.signIn())).toBe('passcode_required');

    const password = 'a new password';
    expect((await submit(link, { password })).status).toBe(303);
    expect(outcomeOf(await user.signIn(undefined, { password }))).toBe('signed in');
    expect((await contentsOf(server.store)).recovery_codes.size).toBe(0);
  });
});

describe('a passcode', () => {
  const start = () => startOnSqlite({ env: NO_SIGN_IN_LIMITS });

  it('is asked for only after the right password, and is not spent by a wrong one', async () => {
    const server = await start();
    const [user, other] = await times(2, () => userWithSecondFactor(server));
    for (const passcode of [undefined, null, '', WRONG, '12345', '\0', other.recoveryCodes[0]]) {
      const reply = await user.signIn(passcode);
      expect([reply.status, reply.json, cookieOf(reply)]).toEqual([
        401,
        { error: 'passcode_required', field: 'passcode', message: expect.any(String) },
        undefined,
      ]);
    }
    for (const passcode of [undefined, user.code(30), user.recoveryCodes[0]]) {
      expect(outcomeOf(await user.signIn(passcode, { password: 'wrong' }))).toBe('unauthorized');
    }
    expect((await user.signIn([WRONG])).json).toMatchObject({ error: 'invalid_request' });
    expect(outcomeOf(await user.signIn(user.code(30)))).toBe('signed in');
    expect(outcomeOf(await user.signIn(user.recoveryCodes[0]))).toBe('signed in');
  });

  it('may be one step early or late, but not older than the last', async () => {
    const server = await start();
    const user = await userWithSecondFactor(server);
    server.clock.advance(300);
    const statuses = [];
    for (const seconds of [-60, 60, -30, 30, 0]) {
      statuses.push((await user.signIn(user.code(seconds))).status);
    }
    expect(statuses).toEqual([401, 401, 200, 200, 401]);
  });

  it('is read as people type and paste it', async () => {
    const server = await start();
    server.clock.set(0);
    const user = await userWithSecondFactor(server);
    const [first, second] = user.recoveryCodes;
    for (const [seconds, passcode] of [
      [59, ' 287 082\n'],
      [1_111_111_109, '０８１８０４'],
      [1_234_567_890, 5924],
      [2_000_000_000, '\u202a279-037\u202c'],
      [2_000_000_000, first.toUpperCase().replaceAll('-', '')],
      [2_000_000_000, second.replaceAll('-', ' – ')],
    ]) {
      server.clock.set(seconds * 1000);
      expect(outcomeOf(await user.signIn(passcode)), String(passcode)).toBe('signed in');
    }
  });
});
