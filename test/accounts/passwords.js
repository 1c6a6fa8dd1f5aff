import { randomBytes, scryptSync } from 'node:crypto';
import { newEmail, PASSWORD } from '../support/accounts.js';

const encode = (bytes) => bytes.toString('base64').replace(/=+$/, '');

// A hash is checked at the cost that it was stored with, so a low cost keeps sign-ins quick.
const salt = randomBytes(16);
const derived = scryptSync(PASSWORD, salt, 32, { N: 2 ** 4, r: 8, p: 1 });
const passwordHash = `$scrypt$ln=4,r=8,p=1$${encode(salt)}$${encode(derived)}`;

/** A user whose password is `PASSWORD`, not signed in. */
export function userWithPassword(server, email = newEmail()) {
  return server.services.accounts.users.add(email, passwordHash);
}
