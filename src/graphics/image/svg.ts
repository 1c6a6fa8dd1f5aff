import { escapeHtml } from '../../core/escape.ts';

export interface SvgDocument {
  width: number;
  height: number;
  name: string;
  lang: string;
  /** Rules that apply within `scope`, the class of the root. */
  css: string;
  scope: string;
  content: string;
}

export function svgDocument(document: SvgDocument): string {
  const { width, height, lang, css, scope, content } = document;
  const name = escapeHtml(document.name);
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  const naming = `role="img" aria-label="${name}" lang="${escapeHtml(lang)}"`;
  const root = `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${naming}${css && ` class="${scope}"`}>`;
  return `${root}<title>${name}</title>${css && `<style>${css}</style>`}${content}</svg>`;
}
