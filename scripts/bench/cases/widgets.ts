import { mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import { createStore } from '../../../src/store/index.ts';
import { sqliteEngine } from '../../../src/store/sqlite.ts';
import { newWidgetId, VIEW_PREFIX } from '../../../src/widgets/address.ts';
import { toSpecColumns, type WidgetRow } from '../../../src/widgets/rows.ts';
import { DEFAULT_ALLOW } from '../../../src/widgets/schemas.ts';
import { startBare } from '../baselines/index.ts';
import { eachOnce, getRequest, runLoad } from '../load.ts';
import { measurePeakMemory, type RunningProgram, type Sandbox } from '../processes.ts';
import { cardSpec, CLI, recordReply, startProduct } from '../product.ts';
import { atLeast, type Findings, under } from '../results.ts';
import { type CaseOptions, type Contender, repeating, runRounds } from '../rounds.ts';

const FEW = 10_000;
const MANY = 100_000;
const ROWS_A_STATEMENT = 500;
const WORK = '100,000 stored widgets';

interface Stocked extends RunningProgram {
  paths: string[];
}

function cardRow(index: number): WidgetRow {
  const spec = cardSpec(index);
  return {
    id: newWidgetId(),
    user_id: null,
    name: `Widget ${index}`,
    ...toSpecColumns(spec, spec),
    allow: JSON.stringify(DEFAULT_ALLOW),
    allowed_origins: '[]',
    created_at: Date.now(),
    updated_at: Date.now(),
  };
}

/** The rows go straight into the store: through the API each would wait for the disk. */
async function startWithWidgets(sandbox: Sandbox, count: number): Promise<Stocked> {
  const dataDir = await mkdtemp(join(sandbox.folder, 'widgets-'));
  const rows = Array.from({ length: count }, (_, index) => cardRow(index));
  const store = createStore(sqliteEngine(join(dataDir, 'weatherglass.db')), 0);
  await store.write(async (trx) => {
    for (let start = 0; start < count; start += ROWS_A_STATEMENT) {
      const some = rows.slice(start, start + ROWS_A_STATEMENT);
      await trx.insertInto('widgets').values(some).execute();
    }
  });
  await store.close();
  const server = await startProduct(sandbox, CLI, { WEATHERGLASS_DATA_DIR: dataDir });
  return { ...server, paths: rows.map(({ id }) => VIEW_PREFIX + id) };
}

async function viewEachOnce({ port, paths }: Stocked): Promise<void> {
  await runLoad({ port, next: eachOnce(paths.map((path) => getRequest(path))), seconds: 300 });
}

function viewingInTurn({ port, paths }: Stocked): Contender {
  const requests = paths.map((path) => getRequest(path));
  let sent = 0;
  return () => ({ port, next: () => requests[sent++ % requests.length] });
}

export async function widgets(sandbox: Sandbox, options: CaseOptions): Promise<Findings> {
  const few = await startWithWidgets(sandbox, FEW);
  const many = await startWithWidgets(sandbox, MANY);
  const path = few.paths[63] ?? '';
  const bare = await startBare(sandbox, await recordReply(few.port, path));
  const request = getRequest(path);
  const repeats = await runRounds(
    { repeat: repeating(few.port, request), bare: repeating(bare.port, request) },
    options,
  );

  const kept = { same: NaN, all: NaN };
  const peak = await measurePeakMemory(many.pid, async () => {
    await viewEachOnce(few);
    await viewEachOnce(many);
    const contenders = {
      few: viewingInTurn(few),
      same: viewingInTurn({ ...many, paths: many.paths.slice(0, FEW) }),
    };
    kept.same = (await runRounds(contenders, options)).ratio('same', 'few');
    const withAll = { few: contenders.few, all: viewingInTurn(many) };
    kept.all = (await runRounds(withAll, options)).ratio('all', 'few');
  });

  return {
    results: [
      atLeast('Repeat view of a widget', repeats.ratio('repeat', 'bare'), 0.85, '× bare node:http'),
      under(WORK, peak, 300, 'MB at most'),
      atLeast(`${WORK}, 10,000 of them in use`, kept.same, 0.8, '× the rate with 10,000'),
      atLeast(`${WORK}, all in use`, kept.all, 0.8, '× the rate with 10,000'),
    ],
  };
}
