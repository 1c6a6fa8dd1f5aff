// The picture of a fit's scores. It is a chart like a kind's, but nobody can mint it.
import { extname } from 'node:path';
import { dateOf, type Fit } from '../../../calibration/fit.ts';
import { judge } from '../../../calibration/verdict.ts';
import { SetupError } from '../../../core/errors.ts';
import type { Log } from '../../../core/log.ts';
import type { Chart, Common } from '../../../graphics/content.ts';
import { createRenderer } from '../../../graphics/index.ts';
import { DEFAULT_PRESENTATION, VISUAL_FORMATS } from '../../../graphics/presentation.ts';
import { createLocale } from '../../../languages/locale.ts';
import { save } from '../save.ts';
import { drawScores } from './draw-scores.ts';

const SIZE = { width: 1080, height: 440 };

export interface Report {
  file: string;
  format: (typeof VISUAL_FORMATS)[number];
  name: string;
  fit: Fit;
}

export function reportFormatOf(file: string): Report['format'] {
  const format = VISUAL_FORMATS.find((known) => `.${known}` === extname(file).toLowerCase());
  if (format) return format;
  throw new SetupError('End --report in .png, .svg or .html.');
}

export async function writeReport({ file, format, name, fit }: Report, log: Log): Promise<void> {
  const { scores, pairs, heldOutFrom } = fit;
  const { headline, evidence } = judge(scores);
  const chart: Chart = {
    heading: { title: headline, place: name, detail: evidence },
    size: () => SIZE,
    frames: [SIZE],
    smallest: { width: 0, height: 0 },
    draw: (size, pen) => drawScores(scores, size, pen),
  };
  const renderer = createRenderer({ log });
  const [theme = ''] = renderer.themes;
  const presentation = { ...DEFAULT_PRESENTATION, theme, format, scheme: 'light' } as const;
  const common: Common = {
    presentation,
    locale: createLocale(presentation),
    name: `${headline}. ${evidence}`,
    credits: [],
    note: `${scores.overall.count} held-out pairs, ${dateOf(heldOutFrom)} to ${dateOf(pairs.to)}`,
    identity: [name, scores],
  };
  try {
    await save(file, (await renderer.render(common, chart, false)).body);
  } finally {
    await renderer.close();
  }
}
