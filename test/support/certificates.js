import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram } from './programs.js';
import { folderForTest } from './server.js';

export const OPENSSL = findProgram('openssl');

const NEW_CERTIFICATE = 'req -x509 -nodes -days 2 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1';

/** A private authority, and a certificate from it for `localhost` alone. */
export function createCertificates() {
  const cwd = folderForTest();
  const openssl = (rest) =>
    execFileSync(OPENSSL, `${NEW_CERTIFICATE} ${rest}`.split(' '), { cwd, stdio: 'pipe' });
  openssl('-subj /CN=authority -keyout ca.key -out ca.pem');
  openssl(
    '-subj /CN=localhost -addext subjectAltName=DNS:localhost -CA ca.pem -CAkey ca.key ' +
      '-keyout server.key -out server.pem',
  );
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  return { caFile: join(cwd, 'ca.pem'), key: read('server.key'), cert: read('server.pem') };
}
