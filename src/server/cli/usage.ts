import { readUsageOverview, type UserUsage } from '../../accounts/overview.ts';
import { MOST_USAGE_DAYS } from '../../accounts/schemas.ts';
import { SetupError } from '../../core/errors.ts';
import { withExistingAccounts } from './context.ts';
import { printJson, printTable } from './table.ts';

function rowsOf({ id, email, mints, widget_views, keys }: UserUsage): (string | number)[][] {
  const user = email ?? id;
  return [
    [user, '(all)', mints, widget_views],
    ...keys.map((key) => [user, `${key.name ?? '(deleted)'} ${key.id}`, key.mints, '']),
  ];
}

export async function showUsage(options: { days: string; json?: boolean }): Promise<void> {
  const days = Number(options.days);
  if (!Number.isInteger(days) || days < 1 || days > MOST_USAGE_DAYS) {
    throw new SetupError(`--days must be a whole number from 1 to ${MOST_USAGE_DAYS}.`);
  }
  await withExistingAccounts(async (context) => {
    const overview = await readUsageOverview(context, days);
    if (options.json) return printJson(overview);

    const { since, users, ownerless_widget_views: ownerless } = overview;
    const rows = [
      ...users.flatMap(rowsOf),
      ...(ownerless > 0 ? [['(no owner)', '', '', ownerless]] : []),
    ];
    if (rows.length === 0)
      return console.error(`No account has minted or had a widget viewed since ${since}.`);
    console.error(`Since ${since}. Mints on the server credential are not counted.`);
    printTable([['USER', 'KEY', 'MINTS', 'WIDGET VIEWS'], ...rows]);
  });
}
