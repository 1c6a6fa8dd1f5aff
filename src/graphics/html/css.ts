import { hash } from 'node:crypto';
import type { Look } from '../../core/look.ts';

export const SYSTEM_FONTS: Readonly<Record<Look['typeface'], string>> = {
  sans: 'system-ui,sans-serif',
  serif: 'Iowan Old Style,Palatino Linotype,Palatino,Noto Serif,serif',
};

/** A frame is see-through only while its colour scheme is that of the page round it. */
export const PAGE_CSS =
  ':root{color-scheme:light dark}main{position:fixed;inset:0;container-type:size}';

/** Minifies CSS in which `&` marks the start of each selector, and puts `scope` there. */
export function compiled(css: string, scope = ''): string {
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

/** Admits the one style sheet and nothing else. */
export function policyFor(css: string): string {
  const styles = css ? `; style-src 'sha256-${hash('sha256', css, 'base64')}'` : '';
  return `default-src 'none'${styles}`;
}
