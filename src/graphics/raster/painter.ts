// Draws a PNG. A backdrop is rasterised once and kept compressed; a new card costs only its labels.
import { hash } from 'node:crypto';

import { Resvg } from '@resvg/resvg-js';
import { LRUCache } from 'lru-cache';
import { el } from '../../core/svg.ts';
import type { FontLoader } from '../fonts/loader.ts';
import type { Job } from '../image/sheet.ts';
import { type Area, wholeArea } from '../layout/size.ts';
import { paintEink } from './eink/paint.ts';
import { ZOOM } from './label.ts';
import type { Outliner } from './outlines.ts';
import { overlay, roundCorners, unpremultiply } from './pixels.ts';
import { type Band, compressBand, encodePng, expandBand, scanlines } from './png.ts';
import { typeset } from './typeset.ts';

const BACKDROPS_MAX_BYTES = 32 * 2 ** 20;

/** zlib's effort on rows that are kept, and on rows that each card compresses anew. */
const KEPT_LEVEL = 4;
const FRESH_LEVEL = 1;

/** On e-ink, clears the scene's lines and dots from round a label. */
const LABEL_HALO = { stroke: '#fff', 'stroke-width': 12 * ZOOM, 'stroke-linejoin': 'round' };

/** The rows above, behind and below the labels. */
type Backdrop = [Band, Band, Band];

export interface Painter {
  paint(job: Job): Promise<Buffer>;
  /** Bytes of pixels drawn since this was last called. The garbage collector cannot see them. */
  takeWaste(): number;
}

export function createPainter(fonts: FontLoader, outline: Outliner): Painter {
  const backdrops = new LRUCache<string, Backdrop>({
    maxSize: BACKDROPS_MAX_BYTES,
    sizeCalculation: (bands) => bands.reduce((sum, band) => sum + band.blocks.length, 1024),
  });
  let waste = 0;

  function rasterise(content: string, { x, y, width, height }: Area): Buffer {
    const viewBox = `${x} ${y} ${width} ${height}`;
    const svg = el('svg', { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox }, content);
    const { pixels } = new Resvg(svg, {
      font: { loadSystemFonts: false },
      logLevel: 'off',
    }).render();
    waste += pixels.length;
    return pixels;
  }

  async function drawBackdrop(job: Job, top: number, bottom: number): Promise<Backdrop> {
    const { sheet } = job;
    const fixedText = sheet.fixedText ? (await typeset(sheet.fixedText, job, fonts)).markup : '';
    const chartText = sheet.chartText ? await outline(sheet.chartText, job) : '';
    const pixels = rasterise(sheet.backdrop + fixedText + chartText, wholeArea(sheet));
    unpremultiply(pixels);
    roundCorners(pixels, sheet, sheet.cornerRadius ?? 0);
    const band = (from: number, to: number, level: number): Band => {
      const rows = pixels.subarray(from * sheet.width * 4, to * sheet.width * 4);
      return compressBand(scanlines(rows, sheet.width), level);
    };
    return [
      band(0, top, KEPT_LEVEL),
      band(top, bottom, FRESH_LEVEL),
      band(bottom, sheet.height, KEPT_LEVEL),
    ];
  }

  async function backdropOf(job: Job): Promise<Backdrop> {
    const { backdrop, fixedText, labels, ...shape } = job.sheet;
    const top = labels?.area.y ?? 0;
    const bottom = top + (labels?.area.height ?? 0);
    const text = (fixedText ?? shape.chartText) && [fixedText, job.typeface, job.lang];
    const key = hash('sha256', JSON.stringify([shape, top, bottom, text]) + backdrop);
    const bands = backdrops.get(key) ?? (await drawBackdrop(job, top, bottom));
    backdrops.set(key, bands);
    return bands;
  }

  async function einkText(job: Job): Promise<string> {
    const { chartText, fixedText, labels, plate, eink } = job.sheet;
    if (chartText) return outline(chartText, job);
    let markup = '';
    for (const text of [fixedText, labels]) {
      if (text) markup += (await typeset(text, job, fonts)).markup;
    }
    const isOnScene = eink?.scene && !plate;
    return markup && isOnScene ? el('g', LABEL_HALO, markup) + markup : markup;
  }

  return {
    async paint(job) {
      const { sheet } = job;
      if (sheet.eink) return paintEink(sheet, sheet.eink, await einkText(job), rasterise);
      const [above, behind, below] = await backdropOf(job);
      if (!sheet.labels) return encodePng(sheet, [above, behind, below]);

      const { markup, inked } = await typeset(sheet.labels, job, fonts);
      const lines = expandBand(behind);
      const withinBand = { ...inked, y: inked.y - sheet.labels.area.y };
      overlay(lines, sheet.width, rasterise(markup, inked), withinBand);
      return encodePng(sheet, [above, compressBand(lines, FRESH_LEVEL), below]);
    },
    takeWaste() {
      const taken = waste;
      waste = 0;
      return taken;
    },
  };
}
