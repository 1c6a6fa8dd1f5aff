import Sqlite from 'better-sqlite3';
import { MIGRATIONS } from './migrations/index.ts';
import type { Tables } from './tables.ts';

export type DataTable = Exclude<keyof Tables, 'migrations'>;

const TABLE_NAMES = "select name from sqlite_schema where type = 'table' order by rowid";
const REFERENCED_TABLES = 'select "table" from pragma_foreign_key_list(?)';

function sortByReferences(database: Sqlite.Database): DataTable[] {
  const references = database.prepare<[string], DataTable>(REFERENCED_TABLES).pluck();
  const seen = new Set<DataTable>();
  const sorted: DataTable[] = [];

  function add(table: DataTable): void {
    if (seen.has(table)) return;
    seen.add(table);
    references.all(table).forEach(add);
    sorted.push(table);
  }

  database.prepare<[], DataTable>(TABLE_NAMES).pluck().all().forEach(add);
  return sorted;
}

/**
 * Every table of data at a version of the schema, each after those that it refers to. The answer
 * comes from running the migrations in memory, so a new table cannot be left out of a copy.
 */
export function listDataTables(version = MIGRATIONS.length): DataTable[] {
  const database = new Sqlite(':memory:');
  try {
    for (const statement of MIGRATIONS.slice(0, version).flat()) database.exec(statement);
    return sortByReferences(database);
  } finally {
    database.close();
  }
}
