import { scryptSync } from 'node:crypto';
import { expect, it } from 'vitest';
import { createPasswords } from '../../src/accounts/passwords.ts';

/** The second test vector of RFC 7914, cut to 32 bytes: "password", salted with "NaCl". */
const RFC_VECTOR = Buffer.from(
  'fdbabe1c9d3472007856e7190d01e9fe7c6ad7cbc8237830e77376634b373162',
  'hex',
).toString('base64');

it("stores salted scrypt at one of OWASP's costs", async () => {
  const passwords = createPasswords();
  const [first, second] = await Promise.all([0, 1].map(() => passwords.hash('eight ch')));
  const [, name, cost, salt, hash] = first.split('$');
  expect([name, cost]).toEqual(['scrypt', 'ln=15,r=8,p=3']);
  const options = { N: 2 ** 15, r: 8, p: 3, maxmem: 2 ** 26 };
  expect(Buffer.from(hash, 'base64')).toEqual(
    scryptSync('eight ch', Buffer.from(salt, 'base64'), 32, options),
  );
  expect(second).not.toBe(first);
});

it('checks a hash at the cost that it was stored with', async () => {
  const stored = `$scrypt$ln=10,r=8,p=16$${btoa('NaCl')}$${RFC_VECTOR}`;
  expect(await createPasswords().matches('password', stored)).toBe(true);
  expect(await createPasswords().matches('Password', stored)).toBe(false);
});

it.each(['7 chars', 'x'.repeat(257)])('refuses a password of the wrong length', async (text) => {
  await expect(createPasswords().hash(text)).rejects.toMatchObject({ field: 'password' });
});

it('refuses a flood at once rather than queue it', async () => {
  const passwords = createPasswords();
  const cheap = `$scrypt$ln=4,r=8,p=1$${btoa('NaCl')}$${RFC_VECTOR}`;
  const checks = Array.from({ length: 30 }, () => passwords.matches('guess', cheap));
  const results = await Promise.all(checks.map((check) => check.catch((error) => error.code)));
  expect(results).toEqual([...Array(18).fill(false), ...Array(12).fill('busy')]);
});
