import type { SatoriNode } from 'satori';
import type { FontCase } from '../fonts/case.ts';
import { cutsFor } from '../fonts/faces.ts';
import type { Box, Job, Lettering, Run } from '../image/sheet.ts';
import { element } from '../image/svg.ts';
import { CAPITALS, LINE_HEIGHT } from '../layout/card.ts';
import type { Area } from '../layout/size.ts';
import { directionOf, fenceTemperatures } from '../text/direction.ts';
import { emWidth, takesSpacing } from '../text/measure.ts';
import { satori } from './satori.ts';

/** satori rounds outlines to a tenth of a pixel, which dents small type. So it works enlarged. */
const ZOOM = 4;

/** EB Garamond is small on its body, and is set this much larger to look its size. */
const OPTICAL_SIZE = { sans: 1, serif: 1.12 };

/** Inter is spaced for small sizes. In ems. */
const FIGURE_TRACKING = -0.035;

const LEFT_TO_RIGHT_MARK = '\u200e';

interface Node {
  type: 'div';
  key: string | null;
  props: { style: Record<string, string | number>; children: string | Node[] };
}

function div(style: Node['props']['style'], children: Node['props']['children']): Node {
  return { type: 'div', key: null, props: { style, children } };
}

/** A label in satori's tree, whose size may yet be lowered. */
interface Placed {
  run: Run;
  node: Node;
  paths: readonly string[];
}

function trackingOf({ capitals, role, text }: Run, job: Job): number {
  if (capitals) return CAPITALS.tracking;
  return job.typeface === 'sans' && role === 'figure' && takesSpacing(text) ? FIGURE_TRACKING : 0;
}

function typeStyle(run: Run, size: number, job: Job): Node['props']['style'] {
  const optical = run.capitals ? 1 : OPTICAL_SIZE[job.typeface];
  return {
    fontSize: size * optical * ZOOM,
    lineHeight: (run.lineHeight ?? LINE_HEIGHT) / optical,
    letterSpacing: size * trackingOf(run, job) * ZOOM,
  };
}

function place(run: Run, job: Job, fonts: FontCase): Placed {
  const cased = run.capitals ? run.text.toLocaleUpperCase(job.lang) : run.text;
  const fenced = fenceTemperatures(cased, LEFT_TO_RIGHT_MARK, '');
  const { text, paths } = fonts.choose(fenced, cutsFor(job.typeface, run.role, cased, job.lang));
  const { lines = 1 } = run;
  const style = {
    ...typeStyle(run, run.size, job),
    display: 'block',
    fontFamily: paths.map((path) => `"${path}"`).join(),
    // Fonts that ship in one weight are thickened for a title.
    fontWeight: run.role === 'title' && job.typeface === 'sans' ? 600 : 400,
    color: run.color,
    direction: directionOf(run.text),
    textAlign: run.align ?? 'left',
    lineClamp: lines,
    ...(lines === 1 ? { whiteSpace: 'nowrap' } : { overflowWrap: 'anywhere' }),
    flexShrink: run.rigid ? 0 : 1,
    minWidth: 0,
  };
  return { run, node: div(style, text), paths };
}

function zoomed(style: Box['style']): Node['props']['style'] {
  const entries = Object.entries(style).map(([name, value]) => [
    name,
    typeof value === 'number' ? value * ZOOM : value,
  ]);
  return { display: 'flex', boxSizing: 'border-box', ...Object.fromEntries(entries) };
}

function mayOverflow({ run }: Placed): boolean {
  const ems = emWidth(run.text) * (run.capitals ? CAPITALS.widening : 1.1);
  return run.shrink !== undefined && ems * run.size > run.shrink.room;
}

/** Measures the labels that may be too wide, and lowers the size of those that are. */
async function shrinkToFit(labels: readonly Placed[], job: Job, fonts: FontCase): Promise<void> {
  const doubtful = labels.filter(mayOverflow);
  if (doubtful.length === 0) return;

  const unbroken = { whiteSpace: 'nowrap', display: 'flex', visibility: 'hidden' };
  const probes = doubtful.map(({ node: { props } }, index) => {
    return { ...div({ ...props.style, ...unbroken }, props.children), key: String(index) };
  });
  const widths = new Map<unknown, number>();
  await satori(
    div({ display: 'flex', flexDirection: 'column', alignItems: 'flex-start' }, probes),
    {
      width: 1e6,
      height: 1,
      fonts: fontsOf(labels, fonts),
      onNodeDetected: ({ key, width }) => widths.set(key, width / ZOOM),
    },
  );

  for (const [index, { run, node }] of doubtful.entries()) {
    const { smallest = run.size, room = Infinity } = run.shrink ?? {};
    const fitting = (run.size * (room - 1)) / (widths.get(String(index)) ?? 1);
    const size = Math.min(run.size, Math.max(smallest, fitting));
    Object.assign(node.props.style, typeStyle(run, size, job));
  }
}

function fontsOf(labels: readonly Placed[], fonts: FontCase): ReturnType<FontCase['load']> {
  return fonts.load([...new Set(labels.flatMap((label) => label.paths))]);
}

/** Keeps satori's shapes and drops its masks, whose ids would clash with another SVG's. */
function shapesOf(svg: string): string {
  const unmasked = svg.replace(/<(mask|clipPath)\b.*?<\/\1>| (mask|clip-path)="[^"]*"/g, '');
  return unmasked.match(/<(path|rect) [^>]*\/>/g)?.join('') ?? '';
}

/** The whole pixels of `area` in which labels lie. Accents and italics reach out of their boxes. */
function inkedArea(area: Area, boxes: readonly SatoriNode[]): Area {
  const reach = (box: SatoriNode): number => Math.min(box.height, box.width) / 4 + ZOOM;
  const edge = (limit: number, places: number[], pick: typeof Math.min): number =>
    Math.round(Math.max(0, Math.min(limit, pick(...places) / ZOOM)));

  const left = edge(
    area.width - 1,
    boxes.map((box) => box.left - reach(box)),
    Math.min,
  );
  const top = edge(
    area.height - 1,
    boxes.map((box) => box.top - reach(box)),
    Math.min,
  );
  const right = edge(
    area.width,
    boxes.map((box) => box.left + box.width + reach(box)),
    Math.max,
  );
  const bottom = edge(
    area.height,
    boxes.map((box) => box.top + box.height + reach(box)),
    Math.max,
  );
  const size = { width: Math.max(1, right - left), height: Math.max(1, bottom - top) };
  return { x: area.x + left, y: area.y + top, ...size };
}

export interface Outlines {
  /** An `<svg>` that is placed at the text's area. */
  markup: string;
  inked: Area;
}

export async function typeset(
  { area, box }: Lettering,
  job: Job,
  fonts: FontCase,
): Promise<Outlines> {
  const labels: Placed[] = [];
  function build(item: Box | Run): Node {
    if ('children' in item) return div(zoomed(item.style), item.children.map(build));
    const label = place(item, job, fonts);
    labels.push(label);
    return label.node;
  }

  const tree = build({ ...box, style: { ...box.style, width: area.width, height: area.height } });
  await shrinkToFit(labels, job, fonts);

  const size = { width: area.width * ZOOM, height: area.height * ZOOM };
  const boxes: SatoriNode[] = [];
  const svg = await satori(tree, {
    ...size,
    fonts: fontsOf(labels, fonts),
    pointScaleFactor: 1 / ZOOM,
    onNodeDetected: (node) => node.textContent && boxes.push(node),
  });

  const viewBox = `0 0 ${size.width} ${size.height}`;
  // Clipping is slow in resvg, and the labels of a PNG have a canvas of their own.
  const overflow = job.format === 'png' ? 'visible' : 'hidden';
  const markup = element('svg', { ...area, viewBox, overflow }, shapesOf(svg));
  return { markup, inked: inkedArea(area, boxes) };
}
