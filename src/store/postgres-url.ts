import { getErrorCode, describeFailure } from './engine.ts';

const VERIFYING_MODES = /^sslmode=(prefer|require|verify-ca)$/;
const UNTRUSTED_CERTIFICATE = /SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)/;

/** What to change in the URL, by a sign in the error's code or message. */
const CURES: readonly [RegExp, string][] = [
  [
    UNTRUSTED_CERTIFICATE,
    'add sslrootcert=/path/to/ca.pem, or use sslmode=no-verify to encrypt without checking',
  ],
  [
    /ERR_TLS_CERT_ALTNAME_INVALID/,
    'use the host name of the certificate, or sslmode=verify-ca with sslrootcert',
  ],
  [/does not support SSL/, 'use sslmode=disable, or turn TLS on in the server'],
  [/no encryption|SSL off|SSL required|connection is insecure/, 'add sslmode=require'],
  [/ENOENT.*open|EACCES.*open/, 'name a file that this process can read'],
  [
    /password authentication failed|SASL authentication failed|password must be a/,
    'check the password, and percent-encode any / ? # or % in it',
  ],
];

/** The driver's error with the cure beside it, where one is known. */
export function addCure(error: unknown): unknown {
  const code = getErrorCode(error);
  const [, cure] = CURES.find(([sign]) => sign.test(`${code} ${describeFailure(error)}`)) ?? [];
  if (!cure) return error;
  const message = `${describeFailure(error)}. In WEATHERGLASS_DATABASE_URL, ${cure}`;
  return Object.assign(new Error(message), { code });
}

/**
 * The URL with its TLS mode spelt out. The driver checks the certificate and the host name in every
 * mode but `no-verify`, while warning that a later version will not. Only `verify-ca` with a CA of
 * its own asks for less: such certificates often name no host.
 */
export function toDriverUrl(url: string): string {
  // Edited as text, since writing the URL out again could change how its password is escaped.
  const [address = '', ...query] = url.split('?');
  const parameters = query
    .join('?')
    .split('&')
    // This names no file but the usual authorities, which Node uses by default.
    .map((parameter) => (parameter === 'sslrootcert=system' ? 'sslmode=verify-full' : parameter));
  const has = (start: string): boolean => parameters.some((each) => each.startsWith(start));
  const join = (all: string[]): string => `${address}?${all.join('&')}`;

  if (has('uselibpqcompat=')) return join(parameters);
  if (has('sslmode=verify-ca') && has('sslrootcert=')) {
    return join([...parameters, 'uselibpqcompat=true']);
  }
  return join(parameters.map((each) => each.replace(VERIFYING_MODES, 'sslmode=verify-full')));
}
