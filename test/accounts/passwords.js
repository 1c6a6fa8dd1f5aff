import { createPasswords } from '../../src/accounts/passwords.ts';
import { newEmail, PASSWORD } from '../support/accounts.js';

/** Hashing is slow by design, so a file's users share one hash. */
const passwordHash = await createPasswords().hash(PASSWORD);

/** A user whose password is `PASSWORD`, not signed in. */
export function userWithPassword(server, email = newEmail()) {
  return server.services.accounts.users.add(email, passwordHash);
}
