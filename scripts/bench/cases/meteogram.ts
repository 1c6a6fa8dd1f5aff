import { createGraphics } from '../../../src/kinds/graphics.ts';
import { startEcharts } from '../baselines/index.ts';
import { hoursOf } from '../hours.ts';
import type { Sandbox } from '../processes.ts';
import { renderTarget, startProduct } from '../product.ts';
import { atLeast, type Findings } from '../results.ts';
import { type CaseOptions, neverRepeating, runRounds } from '../rounds.ts';
import { specOf } from '../../specs.ts';

const CHARTS_A_ROUND = 4_000;

const NAMES = {
  ours: 'Weatherglass: new HTML meteogram and token',
  echarts: 'ECharts on each request',
};

export async function meteogram(sandbox: Sandbox, options: CaseOptions): Promise<Findings> {
  const graphics = createGraphics({ log: console });
  const { port } = await startProduct(sandbox);
  const echarts = await startEcharts(sandbox);
  const drawn = { ours: 0, echarts: 0 };

  function nextMeteogram(): string {
    const index = drawn.ours++;
    const body = { kind: 'meteogram', city: `Town ${index}`, hourly: hoursOf(index) };
    return renderTarget(specOf(body, graphics));
  }

  const contenders = {
    ours: neverRepeating(port, CHARTS_A_ROUND, nextMeteogram),
    echarts: neverRepeating(echarts.port, CHARTS_A_ROUND, () => `/${drawn.echarts++}`),
  };
  const rounds = await runRounds(contenders, options);
  const ratio = rounds.ratio('ours', 'echarts');
  return {
    rates: { [NAMES.ours]: rounds.rate('ours'), [NAMES.echarts]: rounds.rate('echarts') },
    results: [atLeast('HTML meteogram never seen before', ratio, 10, `× ${NAMES.echarts}`)],
  };
}
