// Calibrations in the database.
import type { Store } from '../store/index.ts';
import type { Tables } from '../store/tables.ts';
import { type Calibration, calibrationSchema, type Checked } from './calibration.ts';
import { FORMAT_VERSION } from './calibration.ts';

export type StoredCalibration = Checked<Calibration> & { fittedAt: number };

/** By name, in order. */
export type StoredCalibrations = ReadonlyMap<string, StoredCalibration>;

function parseRow({ format_version: version, fit }: Tables['calibrations']): Checked<Calibration> {
  if (version > FORMAT_VERSION) {
    return { problem: 'is from a newer release of Weatherglass, so upgrade or fit it again' };
  }
  try {
    return { calibration: calibrationSchema.parse(JSON.parse(fit)) };
  } catch {
    return { problem: 'is damaged, so fit it again' };
  }
}

export async function readCalibrations(store: Store): Promise<StoredCalibrations> {
  const rows = await store.read((db) =>
    db.selectFrom('calibrations').selectAll().orderBy('name').execute(),
  );
  return new Map(rows.map((row) => [row.name, { ...parseRow(row), fittedAt: row.fitted_at }]));
}

/** Replaces any of the same name. */
export async function saveCalibration(
  store: Store,
  name: string,
  calibration: Calibration,
  now: number,
): Promise<void> {
  const row = { format_version: FORMAT_VERSION, fit: JSON.stringify(calibration), fitted_at: now };
  await store.write((trx) =>
    trx
      .insertInto('calibrations')
      .values({ name, ...row })
      .onConflict((conflict) => conflict.column('name').doUpdateSet(row))
      .execute(),
  );
}

export async function removeCalibration(store: Store, name: string): Promise<void> {
  await store.write((trx) => trx.deleteFrom('calibrations').where('name', '=', name).execute());
}
