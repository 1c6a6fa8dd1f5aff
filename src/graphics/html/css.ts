import { hash } from 'node:crypto';
import type { Look } from '../../core/look.ts';
import type { TypeSize } from '../layout/card.ts';
import type { Length } from '../layout/size.ts';
import { followsVisitor, type Presentation } from '../presentation.ts';

export const SYSTEM_FONTS: Readonly<Record<Look['typeface'], string>> = {
  sans: 'system-ui,sans-serif',
  serif: 'Iowan Old Style,Palatino Linotype,Palatino,Noto Serif,serif',
};

/** Labels lie on painted ground, so a printer or a contrast theme must change neither. */
export const KEEP_COLORS =
  'forced-color-adjust:none;-webkit-print-color-adjust:exact;print-color-adjust:exact';

export const PAGE_CSS = `main{${KEEP_COLORS}}`;

export const ONE_LINE = 'overflow: hidden; white-space: nowrap; text-overflow: ellipsis';

/** Minifies CSS in which `&` marks the start of each selector, and puts `scope` there. */
export function compileCss(css: string, scope = ''): string {
  return css
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,]) ?/g, '$1')
    .replace(/: /g, ':')
    .replace(/;}/g, '}')
    .replace(/\b0\./g, '.')
    .replace(/& ?/g, scope && `${scope} `)
    .trim();
}

/** A share of the container, such as `52cqw`. */
export function share(fraction: number, unit: string): string {
  return `${Number((fraction * 100).toFixed(3))}${unit}`;
}

/** So many of the unit `--u`. */
export function units(count: number): string {
  return `calc(var(--u)*${count})`;
}

export function length({ size, floor }: Length): string {
  return `max(${floor}px, var(--u)*${size})`;
}

/** As large as fits the room `--r`, for a label of `--n` ems. */
export function fittedSize({ largest, smallest, floor }: TypeSize): string {
  // Safari had min() and max() two years before clamp().
  const fitted = `min(var(--r)/var(--n), var(--u)*${largest})`;
  return `font-size: max(${floor}px, var(--u)*${smallest}, ${fitted})`;
}

export function schemeRule(presentation: Presentation): string {
  return followsVisitor(presentation) ? ':root{color-scheme:light dark}' : '';
}

/** Names one style sheet in a Content-Security-Policy. */
export function hashSource(css: string): string {
  return `'sha256-${hash('sha256', css, 'base64')}'`;
}

/** Admits the one style sheet and nothing else. */
export function policyFor(css: string): string {
  return css ? `default-src 'none'; style-src ${hashSource(css)}` : "default-src 'none'";
}
