import { basename, join } from 'node:path';
import { readMintRequest } from '../../embeds/request/read.ts';
import { MINT_PATH } from '../../embeds/signed-url.ts';
import type { RunningServer } from '../index.ts';
import { SERVER_KEY_FILE } from '../secrets.ts';
import type { Settings } from '../settings/index.ts';

const FIRST_CARD = { kind: 'card', code: 2, city: 'Prague', temperature: 18 };

function quoteForShell(path: string): string {
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", String.raw`'\''`)}'`;
}

/** A shell expression for the credential, so that it is never printed. */
function referToCredential({ serverKey, dataDir }: Settings): string {
  if (serverKey) return '$WEATHERGLASS_SERVER_KEY';
  return `$(cat ${quoteForShell(join(dataDir, SERVER_KEY_FILE))})`;
}

function listFirstSteps({ url, services }: RunningServer): string[] {
  const { settings, graphics, signUrl } = services;
  if (!settings.signing) return ['Signing is off, so nothing can be minted.'];
  const { draft } = readMintRequest(FIRST_CARD, graphics);
  const card = signUrl({ ...draft, place: undefined });
  const header = `Authorization: Bearer ${referToCredential(settings)}`;
  return [
    `A card to open now (until ${card.expires_at}):`,
    `  ${card.signed_url}`,
    '',
    'Mint your own:',
    `  curl ${url}${MINT_PATH} -H "${header}" -d '${JSON.stringify(FIRST_CARD)}'`,
  ];
}

/** After a lost data folder or a start in the wrong place, this is the only sign. */
function describeNewSecrets({ services: { createdSecrets, settings } }: RunningServer): string[] {
  if (createdSecrets.length === 0) return [];
  const names = createdSecrets.map((path) => basename(path)).join(', ');
  return [
    `Made new secrets in ${settings.dataDir} (${names}).`,
    'If you expected the old ones, stop and check WEATHERGLASS_DATA_DIR.',
  ];
}

/** What the operator reads at start. It holds neither secret. */
export async function composeGreeting(server: RunningServer): Promise<string> {
  const { version, accounts } = server.services;
  const paragraphs = [
    [`Weatherglass ${version} is running at ${server.url}`],
    describeNewSecrets(server),
    listFirstSteps(server),
    (await accounts?.greeting()) ?? [],
  ];
  const texts = paragraphs.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return `\n${texts.join('\n\n')}\n\n`;
}
