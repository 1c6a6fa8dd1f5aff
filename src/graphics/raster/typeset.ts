import type { SatoriNode } from 'satori';
import { el } from '../../core/svg.ts';
import type { FontLoader } from '../fonts/loader.ts';
import type { Box, Job, TextBlock, Run } from '../image/sheet.ts';
import { CAPITALS } from '../layout/card.ts';
import type { Area } from '../layout/size.ts';
import { emWidth } from '../text/measure.ts';
import { createLabel, div, type LabelNode, type Node, shapesOf, typeStyle, ZOOM } from './label.ts';
import { satori } from './satori.ts';

function zoomStyle(style: Box['style']): Node['props']['style'] {
  const entries = Object.entries(style).map(([name, value]): [string, string | number] => [
    name,
    typeof value === 'number' ? value * ZOOM : value,
  ]);
  return { display: 'flex', boxSizing: 'border-box', ...Object.fromEntries(entries) };
}

function mayOverflow({ run }: LabelNode): boolean {
  const ems = emWidth(run.text) * (run.capitals ? CAPITALS.widening : 1.1);
  return run.shrink !== undefined && ems * run.size > run.shrink.room;
}

/** Measures the labels that may be too wide, and lowers the size of those that are. */
async function shrinkToFit(
  labels: readonly LabelNode[],
  job: Job,
  fonts: FontLoader,
): Promise<void> {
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

function fontsOf(labels: readonly LabelNode[], fonts: FontLoader): ReturnType<FontLoader['load']> {
  return fonts.load([...new Set(labels.flatMap((label) => label.paths))]);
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
  { area, box }: TextBlock,
  job: Job,
  fonts: FontLoader,
): Promise<Outlines> {
  const labels: LabelNode[] = [];
  function build(item: Box | Run): Node {
    if ('children' in item) return div(zoomStyle(item.style), item.children.map(build));
    const label = createLabel(item, job, fonts);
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
  const markup = el('svg', { ...area, viewBox, overflow }, shapesOf(svg));
  return { markup, inked: inkedArea(area, boxes) };
}
