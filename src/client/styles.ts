import type { Outcome } from './outcome.ts';

/**
 * Gives the element the size of its graphic. The page's own rules win over it. The frame has the
 * scheme of its content whatever the page's, or the browser would paint an opaque background.
 */
export function applyStyles(root: ShadowRoot, outcome: Outcome): void {
  const [width, height] = (outcome.graphic || outcome.refused || '480x300').split('x');
  const ratio = outcome.ratio || `${width}/${height}`;
  const css = outcome.text
    ? ''
    : `:host(:not([hidden])){display:block;position:relative;width:${width}px;max-width:100%;aspect-ratio:${ratio};overflow:hidden}` +
      // This gives the height where there is no aspect ratio, as in an old browser.
      `:host:before{content:"";float:left;height:${height}px}` +
      `iframe{position:absolute;width:100%;height:100%;left:0;top:0;border:0;color-scheme:light ${outcome.scheme || ''};transition:opacity .3s}` +
      '[inert]{opacity:0}';
  try {
    // Unlike a <style>, a constructed sheet is allowed under any Content-Security-Policy.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    root.adoptedStyleSheets = [sheet];
  } catch {
    const style = document.createElement('style');
    style.append(css);
    root.append(style);
  }
}
