import { readFileSync } from 'node:fs';
import type { AccountRules } from '../../accounts/index.ts';
import { GITHUB_URL, GOOGLE_ISSUER } from '../../accounts/oauth/settings.ts';
import type { ProviderSettings, SignUp } from '../../accounts/oauth/settings.ts';
import { SetupError } from '../../core/errors.ts';
import { decodeText } from '../../core/text.ts';
import type { SettingsReader, ValueType } from './reader.ts';
import { httpUrl, limit, listOf, onOff, serviceUrl, text } from './types.ts';

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

export interface AccountSettings extends AccountRules {
  enabled: boolean;
  databaseUrl: string | undefined;
}

/** Kept as it is written, since a trailing slash is part of an issuer's identifier. */
const providerUrl: ValueType<string> = {
  expected: 'an https:// URL (http:// only on this machine)',
  secret: true,
  parse(value) {
    if (httpUrl.parse(value) === undefined) return undefined;
    const { protocol, hostname } = new URL(value);
    return protocol === 'https:' || LOOPBACK.test(hostname) ? value : undefined;
  },
};

const domain: ValueType<string> = {
  expected: 'a domain',
  parse: (value) => /^@?([a-z0-9-]+(?:\.[a-z0-9-]+)+)$/.exec(value.toLowerCase())?.[1],
};

const signUp: ValueType<SignUp> = {
  expected: 'closed, open, or a comma-separated list of e-mail domains',
  parse(value) {
    const word = value.toLowerCase();
    return word === 'closed' || word === 'open' ? word : listOf(domain).parse(value);
  },
};

function readTermsFile({ read }: SettingsReader): string | undefined {
  const name = 'WEATHERGLASS_TERMS_FILE';
  const path = read(name, text);
  if (path === undefined) return undefined;
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new SetupError(
      `${name}: cannot read ${path} (${(error as NodeJS.ErrnoException).code}).`,
    );
  }
  const decoded = decodeText(bytes);
  if ('problem' in decoded) {
    throw new SetupError(`${name}: ${path} ${decoded.problem}. Save it as UTF-8.`);
  }
  if (decoded.text.trim() === '') throw new SetupError(`${name}: ${path} is empty.`);
  return decoded.text;
}

/** A provider is set up wholly or not at all. */
function readProvider(
  { read }: SettingsReader,
  id: ProviderSettings['id'],
  label: string,
  url: string | undefined,
): ProviderSettings[] {
  const prefix = `WEATHERGLASS_${id.toUpperCase()}`;
  const clientId = read(`${prefix}_CLIENT_ID`, text);
  const clientSecret = read(`${prefix}_CLIENT_SECRET`, text);
  if (clientId && clientSecret && url) return [{ id, label, url, clientId, clientSecret }];
  if (!clientId && !clientSecret && !(id === 'oidc' && url)) return [];
  const absent = clientId ? 'CLIENT_SECRET' : 'CLIENT_ID';
  throw new SetupError(`${prefix}_${url ? absent : 'ISSUER'} must be set too, for signing in.`);
}

function readProviders(reader: SettingsReader): ProviderSettings[] {
  const { read } = reader;
  const github = read('WEATHERGLASS_GITHUB_URL', providerUrl) ?? GITHUB_URL;
  const issuer = read('WEATHERGLASS_OIDC_ISSUER', providerUrl);
  const label = read('WEATHERGLASS_OIDC_NAME', text) ?? 'single sign-on';
  return [
    ...readProvider(reader, 'github', 'GitHub', new URL(github).origin),
    ...readProvider(reader, 'google', 'Google', GOOGLE_ISSUER),
    ...readProvider(reader, 'oidc', label, issuer),
  ];
}

export function readAccountSettings(reader: SettingsReader): AccountSettings {
  const { read } = reader;
  return {
    enabled: read('WEATHERGLASS_ACCOUNTS', onOff) ?? true,
    databaseUrl: read('WEATHERGLASS_DATABASE_URL', serviceUrl('postgres', 'postgresql')),
    terms: { text: readTermsFile(reader), version: read('WEATHERGLASS_TERMS_VERSION', text) },
    oauth: {
      providers: readProviders(reader),
      signUp: read('WEATHERGLASS_SIGN_UP', signUp) ?? 'closed',
    },
    attempts: {
      address: read('WEATHERGLASS_LIMIT_SIGN_IN_IP', limit) ?? 20,
      account: read('WEATHERGLASS_LIMIT_SIGN_IN_ACCOUNT', limit) ?? 10,
    },
    newKeysPerHour: read('WEATHERGLASS_LIMIT_NEW_KEYS', limit) ?? 20,
  };
}
