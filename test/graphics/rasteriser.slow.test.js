import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { getPriority } from 'node:os';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { card, loggingGraphics, toGraphic } from './fixtures.js';

const png = (city) => card({ format: 'png', width: 160, city });

/** Graphics with one rasteriser, which has drawn a card. */
async function started(limits) {
  const graphics = loggingGraphics({ rasterLimits: { processes: 1, ...limits } });
  onTestFinished(graphics.close);
  await graphics.generate(png('First'), false);
  const pids = () => graphics.logged.flatMap((line) => line.rasteriser ?? []);
  const outcomes = async (count) => {
    const jobs = Array.from({ length: count }, (_, index) =>
      graphics.generate(png(`No. ${index}`), false),
    );
    return (await Promise.allSettled(jobs)).map(({ reason }) => reason?.code ?? 'drawn');
  };
  return { graphics, pids, outcomes };
}

function isRunning(pid) {
  try {
    process.kill(pid, 0);
    // An orphan that has ended stays listed until someone reaps it.
    return (
      process.platform !== 'linux' || !readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z')
    );
  } catch {
    return false;
  }
}

describe('the rasteriser', () => {
  it('is not started for HTML, nor for an SVG without text', async () => {
    const graphics = loggingGraphics();
    await graphics.text(card());
    await graphics.text(card({ kind: 'visual', format: 'svg' }));
    expect(graphics.logged).toEqual([]);
  });

  it('serves twenty at once from one process of low priority, which ends on close', async () => {
    const { graphics, pids, outcomes } = await started();
    expect(await outcomes(20)).toEqual(Array(20).fill('drawn'));
    expect(pids()).toHaveLength(1);
    expect(getPriority(pids()[0])).toBeGreaterThan(0);
    await graphics.close();
    expect(isRunning(pids()[0])).toBe(false);
  });

  it('costs one refusal when it crashes, and none of the waiting jobs', async () => {
    const { graphics, pids, outcomes } = await started();
    process.kill(pids()[0], 'SIGSTOP');
    const waiting = outcomes(3);
    await new Promise(setImmediate);
    process.kill(pids()[0], 'SIGKILL');
    expect(await waiting).toEqual(['busy', 'drawn', 'drawn']);
    expect(graphics.logged.find(({ level }) => level === 'error').reason).toContain('SIGKILL');
    expect(graphics.status()).toBe('ok');
  });

  it('costs one refusal when it hangs, and is ended', async () => {
    const { pids, outcomes } = await started({ timeoutMs: 8_000 });
    process.kill(pids()[0], 'SIGSTOP');
    expect(await outcomes(2)).toEqual(['busy', 'drawn']);
    expect(isRunning(pids()[0])).toBe(false);
  });

  it('costs nothing when it dies while idle', async () => {
    const { pids, outcomes } = await started();
    process.kill(pids()[0], 'SIGKILL');
    await vi.waitFor(() => expect(() => process.kill(pids()[0], 0)).toThrow('ESRCH'), 10_000);
    expect(await outcomes(1)).toEqual(['drawn']);
  });

  it('is replaced once it has grown too large', async () => {
    const { pids, outcomes } = await started({ maxMemory: 1 });
    expect(await outcomes(1)).toEqual(['drawn']);
    expect(pids().map(isRunning)).toEqual([false, false]);
  });

  it('refuses more jobs than may wait', async () => {
    const { outcomes } = await started({ maxWaiting: 2 });
    const results = await outcomes(6);
    expect(results.slice(0, 2)).toEqual(['drawn', 'drawn']);
    expect(results.slice(3)).toEqual(['busy', 'busy', 'busy']);
  });

  it('is degraded while it keeps failing', async () => {
    const graphics = loggingGraphics({ rasterLimits: { timeoutMs: 1 } });
    onTestFinished(graphics.close);
    for (const status of ['ok', 'degraded']) {
      await expect(graphics.generate(png('Late'), false)).rejects.toMatchObject({ status: 503 });
      expect(graphics.status()).toBe(status);
    }
  });

  it('ends when its parent is killed', async () => {
    const script = `
      import { createGraphics } from ${JSON.stringify(new URL('../../src/kinds/graphics.ts', import.meta.url))};
      let pid;
      const log = { debug: (fields) => (pid = fields.rasteriser) };
      await createGraphics({ log }).generate(${JSON.stringify(toGraphic(png('Orphan')))}, false);
      process.stdout.write(String(pid));
      setInterval(() => {}, 1000);`;
    const parent = spawn(process.execPath, ['--input-type=module', '--eval', script]);
    onTestFinished(() => parent.kill());
    const pid = Number(await once(parent.stdout, 'data'));
    expect(isRunning(pid)).toBe(true);
    parent.kill('SIGKILL');
    await expect.poll(() => isRunning(pid), { timeout: 10_000 }).toBe(false);
  });
});
