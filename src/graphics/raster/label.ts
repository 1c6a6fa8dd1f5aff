// One label as a node of satori's tree.
import { directionOf, hasRightToLeft, isolateTemperatures } from '../../languages/direction.ts';
import type { FontLoader } from '../fonts/loader.ts';
import { cutsFor } from '../fonts/faces.ts';
import type { Job, Run } from '../image/sheet.ts';
import { CAPITALS, LINE_HEIGHT } from '../layout/card.ts';
import { takesSpacing } from '../text/measure.ts';
import { pinBrackets } from './brackets.ts';

/** satori rounds outlines to a tenth of a pixel, which dents small type. So it works enlarged. */
export const ZOOM = 4;

/** EB Garamond is small on its body, and is set this much larger to look its size. */
const OPTICAL_SIZE = { sans: 1, serif: 1.12 };

/** Inter is spaced for small sizes. In ems. */
const FIGURE_TRACKING = -0.035;

const LEFT_TO_RIGHT_MARK = '\u200e';

export interface Node {
  type: 'div';
  key: string | null;
  props: { style: Record<string, string | number>; children: string | Node[] };
}

export function div(style: Node['props']['style'], children: Node['props']['children']): Node {
  return { type: 'div', key: null, props: { style, children } };
}

/** A label in satori's tree, whose size may yet be lowered. */
export interface LabelNode {
  run: Run;
  node: Node;
  paths: readonly string[];
}

function trackingOf({ capitals, role, text }: Run, job: Job): number {
  if (capitals) return CAPITALS.tracking;
  return job.typeface === 'sans' && role === 'figure' && takesSpacing(text) ? FIGURE_TRACKING : 0;
}

export function typeStyle(run: Run, size: number, job: Job): Node['props']['style'] {
  const optical = run.capitals ? 1 : OPTICAL_SIZE[job.typeface];
  return {
    fontSize: size * optical * ZOOM,
    lineHeight: (run.lineHeight ?? LINE_HEIGHT) / optical,
    letterSpacing: size * trackingOf(run, job) * ZOOM,
  };
}

/** Among right-to-left words, satori would set `6:16` as `16:6`. */
function keepTimesInOrder(text: string): string {
  if (!hasRightToLeft(text)) return text;
  const mark = LEFT_TO_RIGHT_MARK;
  return text.replace(
    /\p{Nd}+(?:[:/]\p{Nd}+)+/gu,
    (time) => mark + time.replace(/[:/]/g, `${mark}$&${mark}`),
  );
}

/** After Arabic or Persian digits, satori would set the degree sign of `−3°` on the left. */
function keepDegreesInOrder(text: string): string {
  const mark = LEFT_TO_RIGHT_MARK;
  return text.replace(/([−+-]?)([٠-٩۰-۹٫]+)°/g, `$1${mark}$2${mark}°${mark}`);
}

export function createLabel(run: Run, job: Job, fonts: FontLoader): LabelNode {
  const cased = run.capitals ? run.text.toLocaleUpperCase(job.lang) : run.text;
  const isolated = isolateTemperatures(cased, LEFT_TO_RIGHT_MARK, '');
  const fenced = pinBrackets(keepDegreesInOrder(keepTimesInOrder(isolated)), directionOf(cased));
  const { text, paths } = fonts.choose(fenced, cutsFor(job.typeface, run.role, cased, job.lang));
  const { lines = 1 } = run;
  const style = {
    ...typeStyle(run, run.size, job),
    display: 'block',
    fontFamily: paths.map((path) => `"${path}"`).join(),
    // Fonts that ship in one weight are thickened for a title.
    fontWeight: run.role === 'title' && job.typeface === 'sans' ? 600 : 400,
    color: run.color,
    direction: run.direction ?? directionOf(run.text),
    textAlign: run.align ?? 'left',
    lineClamp: lines,
    ...(lines === 1 ? { whiteSpace: 'nowrap' } : { overflowWrap: 'anywhere' }),
    flexShrink: run.rigid ? 0 : 1,
    minWidth: 0,
  };
  return { run, node: div(style, text), paths };
}

/** Keeps satori's shapes and drops its masks, whose ids would clash with another SVG's. */
export function shapesOf(svg: string): string {
  const unmasked = svg.replace(/<(mask|clipPath)\b.*?<\/\1>| (mask|clip-path)="[^"]*"/g, '');
  return unmasked.match(/<(path|rect) [^>]*\/>/g)?.join('') ?? '';
}
