// A page fills its frame, so it can measure its viewport where a fragment measures its container.
// Browsers did that long before they had container queries.

/** The step below a bound, for `<` in the syntax that has only `max-`. */
const JUST_UNDER = 0.02;

function spellRange(_range: string, side: string, sign: string, pixels: string): string {
  const step = sign.endsWith('=') ? 0 : JUST_UNDER;
  if (sign.startsWith('<')) return `(max-${side}:${Number(pixels) - step}px)`;
  return `(min-${side}:${Number(pixels) + step}px)`;
}

/** Respells compiled CSS for a page, in words that an old wall tablet knows. */
export function measureViewport(css: string): string {
  return css
    .replaceAll('@container', '@media')
    .replace(/\((width|height)([<>]=?)(\d+)px\)/g, spellRange)
    .replace(/(?<=\d)cq(?=w|h|min)/g, 'v')
    .replaceAll('inset:0', 'top:0;left:0;right:0;bottom:0');
}
