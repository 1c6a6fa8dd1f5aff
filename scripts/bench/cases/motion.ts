import { spawnSync } from 'node:child_process';
import { chromium, type Browser } from 'playwright-core';
import { drawScene, THEMES } from '../../../src/art/index.ts';
import { CODES } from '../../../src/conditions/codes.ts';

import type { Sandbox } from '../processes.ts';
import { type CardSpec, cardSpec, renderTarget, startProduct } from '../product.ts';
import { under, type Findings } from '../results.ts';

const WATCH_MS = 10_000;

/** In each theme, the scene that animates the most elements, and of those the largest. */
function findBusiestScenes(): CardSpec[] {
  return Object.entries(THEMES).map(([name, theme]) => {
    const scenes = CODES.flatMap((code) =>
      [false, true].map((night) => {
        const { markup } = drawScene(theme, code, night);
        return { code, night, moving: markup.split(' class=').length, size: markup.length };
      }),
    );
    const [busiest] = scenes.sort((a, b) => b.moving - a.moving || b.size - a.size);
    return cardSpec(0, { theme: name, code: busiest?.code, night: busiest?.night });
  });
}

async function measureMainThread(browser: Browser, url: string): Promise<number> {
  const page = await browser.newPage({ viewport: { width: 480, height: 300 } });
  const session = await page.context().newCDPSession(page);
  await page.goto(url);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });

  async function busySeconds(): Promise<number> {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN;
  }

  const before = await busySeconds();
  await page.waitForTimeout(WATCH_MS);
  const spent = (await busySeconds()) - before;
  await page.close();
  return (spent * 1000 * 100) / WATCH_MS;
}

export async function motion(sandbox: Sandbox): Promise<Findings> {
  const found = spawnSync('which', ['chromium'], { encoding: 'utf8' });
  const executablePath = process.env.CHROMIUM_PATH ?? (found.status === 0 && found.stdout.trim());
  if (!executablePath) {
    console.error('  skipped, since Chromium is not installed');
    return { results: [] };
  }

  const { port } = await startProduct(sandbox);
  await using browser = await chromium.launch({ executablePath });
  const results = [];
  for (const spec of findBusiestScenes()) {
    const percent = await measureMainThread(
      browser,
      `http://127.0.0.1:${port}${renderTarget(spec)}`,
    );
    const work = `Heaviest animation of \`${spec.theme}\` (code ${spec.code})`;
    results.push(under(work, percent, 5, '% of Chromium’s main thread'));
  }
  return { results };
}
