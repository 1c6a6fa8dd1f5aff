import { listAllKeys } from '../../accounts/overview.ts';
import { markRevoked } from '../../accounts/keys.ts';
import { SetupError } from '../../core/errors.ts';
import { toSingleLine } from '../../core/text.ts';
import { withExistingAccounts } from './context.ts';
import { printJson, printTable } from './table.ts';

export function listKeys(asJson: boolean): Promise<void> {
  return withExistingAccounts(async (context) => {
    const keys = await listAllKeys(context);
    if (asJson) return printJson({ keys });
    if (keys.length === 0) return console.error('There are no keys.');
    printTable([
      ['ID', 'PREFIX', 'NAME', 'OWNER', 'LAST USED', 'STATUS'],
      ...keys.map((key) => [
        key.id,
        key.prefix,
        key.name,
        key.owner ?? key.owner_id,
        key.last_used_at ?? 'never',
        key.status,
      ]),
    ]);
  });
}

export function revokeKey(typed: string): Promise<void> {
  return withExistingAccounts(async (context) => {
    const id = toSingleLine(typed).toLowerCase();
    const key = (await listAllKeys(context)).find((candidate) => candidate.id === id);
    // What was typed is not repeated, since it may be the key itself.
    if (!key) throw new SetupError('No key has that id. See weatherglass key list.');
    await context.store.write((trx) => markRevoked(trx, key.owner_id, key.id, context.clock.now()));
    console.log(
      `Revoked ${key.prefix}… of ${key.owner ?? key.owner_id}. URLs that it has minted live until they expire.`,
    );
  });
}
