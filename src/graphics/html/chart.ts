// A chart is drawn at a few sizes, and CSS shows the last that fits the frame. That one is scaled up
// until it meets the frame on one axis and stretched on the other, so its labels only move apart.
import { escapeHtml } from '../../core/escape.ts';
import { num } from '../../core/svg.ts';
import type { ChartContent } from '../content.ts';
import { schemeOf } from '../drawing/colors.ts';
import { createPenKit, drawLayout } from '../drawing/frame.ts';
import { createIconSet } from '../drawing/icons.ts';
import { PIXELS_PER_EM, stretchingSpace, type Writers, writeShapes } from '../drawing/markup.ts';
import type { Layer, Layout } from '../drawing/shapes.ts';
import { createSceneWriter } from '../drawing/scene.ts';
import type { Library } from '../files/library.ts';
import { writeText } from './chart-text.ts';
import { SYSTEM_FONTS } from './css.ts';

/** A page measures its viewport, as any browser can. A fragment measures its container. */
const HOSTS = {
  page: { query: '@media', width: 'vw', height: 'vh', shorter: 'vmin' },
  fragment: { query: '@container', width: 'cqw', height: 'cqh', shorter: 'cqmin' },
};

/** The credit grows with its chart to this many times its size, or else with the frame's shorter side. */
const CREDIT_GROWTH = { most: 1.15, ofShorterSide: 0.0032 };

type Host = keyof typeof HOSTS;

export interface ChartMarkup {
  css: string;
  body: string;
}

function ems(pixels: number): string {
  return `${num(pixels / PIXELS_PER_EM, 3)}em`;
}

function layerRule(selector: string, { margins }: Layer): string {
  const { top, right, bottom, left } = margins;
  if (top + right + bottom + left === 0) return '';
  const size = `width:calc(100% - ${ems(left + right)});height:calc(100% - ${ems(top + bottom)})`;
  return `${selector}{top:${ems(top)};left:${ems(left)};${size}}`;
}

function layoutRules(layout: Layout, index: number, host: Host, scope: string): string {
  const units = HOSTS[host];
  const selector = `${scope}wg-chart:nth-of-type(${index + 1})`;
  const perEm = (side: number): string => num((100 * PIXELS_PER_EM) / side, 3);
  const em = `min(${perEm(layout.width)}${units.width},${perEm(layout.height)}${units.height})`;
  const layers = layout.layers.map((layer, place) =>
    layerRule(`${selector}>:nth-child(${place + 1})`, layer),
  );
  // Each condition hides the layouts before it by a selector of the same weight, which comes later.
  const shown = `${scope}wg-chart:nth-of-type(n){display:none}${selector}{display:block}`;
  const fits = `${units.query} (min-width:${layout.width}px) and (min-height:${layout.height}px)`;
  // Without container queries, a fragment shows its first layout at the size that it was drawn for.
  const fallback = host === 'fragment' && index === 0 ? `font-size:${PIXELS_PER_EM}px;` : '';
  return `${selector}{${fallback}font-size:${em}}${layers.join('')}${index === 0 ? shown : `${fits}{${shown}}`}`;
}

/** Paper and contrast themes replace the ground that a transparent chart's colours were chosen for. */
function groundRules({ common, look }: ChartContent, scope: string): string {
  const { presentation } = common;
  if (presentation.background !== 'transparent') return '';
  const ground = (scheme: 'light' | 'dark'): string =>
    `{${scope}wg-chart{background:${look.palettes[scheme].background}}}`;
  const media = '@media print,(forced-colors:active)';
  const scheme = schemeOf(presentation, look);
  if (scheme !== 'auto') return media + ground(scheme);
  return `${media}${ground('light')}${media}{@media (prefers-color-scheme:dark)${ground('dark')}}`;
}

/** Small print stays small, however far its chart is scaled up. */
function creditRule(host: Host, within: string): string {
  const most = `${num(CREDIT_GROWTH.most * PIXELS_PER_EM)}px`;
  const share = `${num(CREDIT_GROWTH.ofShorterSide * PIXELS_PER_EM * 100)}${HOSTS[host].shorter}`;
  return `${within}.wg-credit>svg{font-size:min(1em,max(${most},${share}))}`;
}

/** `scope` starts every id. In a fragment it is also the class of the root. */
export function chartMarkup(
  content: ChartContent,
  library: Library,
  host: Host,
  scope: string,
): ChartMarkup {
  const { common, chart, look } = content;
  const kit = createPenKit(content, scope);
  const icons = createIconSet(library, common.presentation, scope);
  const scene = createSceneWriter(content, scope);
  const writers: Writers = {
    icon: icons.use,
    scene: scene.write,
    text: (text, space) => writeText(text, space, look.typeface),
  };
  const naming =
    host === 'page' ? 'aria-labelledby="n"' : `aria-label="${escapeHtml(common.name)}"`;
  const attributes = {
    decoration: ' aria-hidden="true"',
    drawing: ` role="img" ${naming}`,
    credit: ' class="wg-credit"',
  };

  function writeLayer(layer: Layer): string {
    const shapes = writeShapes(layer.shapes, stretchingSpace(layer), writers, { x: 0, y: 0 });
    return `<svg${attributes[layer.purpose]}>${shapes}</svg>`;
  }

  // A page is opaque to its corners, since a frame in a dark page could show white there.
  const options = { roundByDefault: host === 'fragment' };
  const layouts = chart.frames.map((size) => drawLayout(content, kit, size, options));
  const drawn = layouts
    .map(({ layers }) => `<wg-chart>${layers.map(writeLayer).join('')}</wg-chart>`)
    .join('');

  const within = host === 'page' ? '' : `.${scope} `;
  const css =
    `${within}wg-chart{position:absolute;top:0;left:0;width:100%;height:100%;overflow:hidden;` +
    `direction:ltr;white-space:pre;font-family:${SYSTEM_FONTS[look.typeface]};font-synthesis:none}` +
    `${within}wg-chart>svg,${within}wg-chart~svg{position:absolute;top:0;left:0;width:100%;height:100%;overflow:visible;pointer-events:none}` +
    `${within}wg-chart text{white-space:pre;pointer-events:auto}` +
    `${within}wg-chart a{fill:inherit;text-decoration:underline}` +
    creditRule(host, within) +
    layouts.map((layout, index) => layoutRules(layout, index, host, within)).join('') +
    kit.colors.darkRules(drawn, within) +
    groundRules(content, within) +
    icons.motionCss() +
    scene.motionCss();
  const definitions = icons.definitions() + scene.definition();
  return { css, body: drawn + (definitions && `<svg aria-hidden="true">${definitions}</svg>`) };
}
