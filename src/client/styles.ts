/**
 * Gives the element the size of a graphic, such as `128x128`. The page's own rules win over it.
 * The frame's scheme is light whatever the page's: if it differed from its content's, the browser
 * would paint an opaque background.
 */
export function applyStyles(root: ShadowRoot, size = '480x300'): void {
  const [width, height] = size.split('x');
  const css =
    `:host{display:block;position:relative;width:${width}px;max-width:100%;aspect-ratio:${width}/${height};overflow:hidden}` +
    `@supports not (aspect-ratio:1){:host{height:${height}px}}` +
    ':host([hidden]){display:none}' +
    'iframe{position:absolute;width:100%;height:100%;left:0;top:0;border:0;color-scheme:light;transition:opacity .3s}' +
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
