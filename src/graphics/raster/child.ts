// The rasteriser's process: `child.ts FOLDER`. It takes one job at a time from the server.
import { setImmediate } from 'node:timers/promises';
import { openPregenerated } from '../files/manifest.ts';
import { createFontLoader } from '../fonts/loader.ts';
import type { Job } from '../image/sheet.ts';
import { createOutliner } from './outlines.ts';
import { createPainter } from './painter.ts';
import type { JobReply } from './process.ts';
import { typeset } from './typeset.ts';

/** resvg frees its pixels only when their small wrappers are collected, so we collect by hand. */
const COLLECT_AFTER_BYTES = 16 * 2 ** 20;

function serve(directory: string | undefined): void {
  const fonts = createFontLoader(openPregenerated(directory));
  const outline = createOutliner(fonts);
  const painter = createPainter(fonts, outline);
  let waste = 0;

  async function outlines(job: Job): Promise<Buffer> {
    let markup = job.sheet.chartText ? await outline(job.sheet.chartText, job) : '';
    for (const text of [job.sheet.fixedText, job.sheet.labels]) {
      if (text) markup += (await typeset(text, job, fonts)).markup;
    }
    return Buffer.from(markup);
  }

  async function answer(job: Job): Promise<JobReply> {
    try {
      const body = await (job.format === 'png' ? painter.paint(job) : outlines(job));
      waste += painter.takeWaste();
      if (waste > COLLECT_AFTER_BYTES) {
        waste = 0;
        globalThis.gc?.();
        await setImmediate();
      }
      return { body, memory: process.memoryUsage.rss() };
    } catch (error) {
      return { failure: error instanceof Error ? error.message : String(error) };
    }
  }

  process.on('message', (job: Job) => {
    void answer(job).then((reply) => process.send?.(reply, () => {}));
  });
}

// Ctrl-C and service managers signal the whole group, while the server still has requests to
// finish. This process ends with its channel to the server instead.
process.on('SIGINT', () => {});
process.on('SIGTERM', () => {});
process.on('disconnect', () => process.exit());

serve(process.argv[2]);
