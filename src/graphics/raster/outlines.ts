// Sets a chart's text as outlines. Its labels recur, such as "12:00", so each is shaped once and kept.
import { LRUCache } from 'lru-cache';
import { sum } from '../../core/numbers.ts';
import { el, num } from '../../core/svg.ts';
import type { Span, Text } from '../drawing/shapes.ts';
import { HALO_WIDTH } from '../drawing/text.ts';
import type { FontLoader } from '../fonts/loader.ts';
import type { ChartText, Job } from '../image/sheet.ts';
import { createLabel, div, shapesOf, ZOOM } from './label.ts';
import { satori } from './satori.ts';

/** Text is shaped at this size, and scaled to the one that it is drawn in. */
const SHAPED_SIZE = 12;
const PLACEHOLDER_COLOR = '#010203';
const CACHE_BYTES = 8 * 2 ** 20;
const CANVAS = { width: 1e5, height: 200 };
const ALIGN_SHARES = { left: 0, center: 0.5, right: 1 };

/** In satori's enlarged pixels, from the top left of its box. */
interface Outline {
  markup: string;
  width: number;
  baseline: number;
}

export type Outliner = (text: ChartText, job: Job) => Promise<string>;

export function createOutliner(fonts: FontLoader): Outliner {
  const outlines = new LRUCache<string, Outline>({
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ markup }, key) => markup.length + key.length,
  });
  const baselines = new LRUCache<string, number>({ max: 500 });

  async function shape({ text, role, capitals, direction }: Span, job: Job): Promise<Outline> {
    const run = { text, role, capitals, direction, size: SHAPED_SIZE, color: PLACEHOLDER_COLOR };
    const { node, paths } = createLabel(run, job, fonts);
    Object.assign(node.props.style, { whiteSpace: 'pre', display: 'flex' });
    const tree = div({ display: 'flex', alignItems: 'flex-start' }, [node]);
    const options = { ...CANVAS, fonts: fonts.load(paths) };

    let width = 0;
    const svg = await satori(tree, {
      ...options,
      onNodeDetected(box) {
        if (box.textContent) width = box.width;
      },
    });

    // satori tells the baseline only when it writes text as text. It depends on the fonts alone.
    const fontSet = `${paths.join()} ${capitals}`;
    let baseline = baselines.get(fontSet);
    if (baseline === undefined) {
      const asText = await satori(tree, { ...options, embedFont: false });
      const found = /<text [^>]*?\by="([\d.]+)"/.exec(asText)?.[1];
      if (found) baselines.set(fontSet, Number(found));
      baseline = Number(found ?? 0);
    }
    return { markup: shapesOf(svg), width, baseline };
  }

  async function outlineOf(span: Span, job: Job): Promise<Outline> {
    const key = [
      job.typeface,
      job.lang,
      span.role,
      span.capitals,
      span.direction,
      span.text,
    ].join();
    const outline = outlines.get(key) ?? (await shape(span, job));
    outlines.set(key, outline);
    return outline;
  }

  async function writeLine({ x, y, align, spans, halo }: Text, job: Job): Promise<string> {
    const shaped = [];
    for (const span of spans) {
      const outline = await outlineOf(span, job);
      const scale = span.size / SHAPED_SIZE / ZOOM;
      // The layout kept only the guessed width clear, so wider text is condensed to that.
      const width = Math.min(outline.width * scale, span.width);
      shaped.push({
        ...outline,
        color: span.color,
        scale,
        width,
        scaleX: width / (outline.width || 1),
      });
    }

    let left = x - sum(shaped.map(({ width }) => width)) * ALIGN_SHARES[align];
    const written = shaped.map(({ markup, baseline, color, scale, scaleX, width }) => {
      const origin = `${num(left, 2)} ${num(Math.round(y) - baseline * scale, 2)}`;
      const transform = `matrix(${num(scaleX, 4)} 0 0 ${num(scale, 4)} ${origin})`;
      const haloStroke = halo && {
        stroke: halo,
        'stroke-width': HALO_WIDTH / scale,
        'stroke-linejoin': 'round',
        'paint-order': 'stroke',
      };
      left += width;
      return (
        markup && el('g', { transform, ...haloStroke }, markup.replaceAll(PLACEHOLDER_COLOR, color))
      );
    });
    return written.join('');
  }

  return async ({ lines, scale }, job) => {
    let markup = '';
    for (const line of lines) markup += await writeLine(line, job);
    return el('g', { transform: `scale(${num(scale, 5)})` }, markup);
  };
}
