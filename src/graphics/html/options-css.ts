// What `scheme` and `corners` change in a picture, as rules that follow the pre-rendered ones.
import type { Palette } from '../../core/look.ts';
import type { PictureContent } from '../content.ts';
import { cornerShare } from '../layout/card.ts';
import { share } from './css.ts';

function paperCss({ background, text, accent }: Palette): string {
  return `
    & wg-card { background: ${background}; color: ${text} }
    & wg-temp { color: ${accent} }
    & wg-plate { border-color: ${text}; outline-color: ${text}99 }`;
}

function schemeCss({ common, look }: PictureContent): string {
  const { scheme } = common.presentation;
  // Labels that lie on the sky keep the colours that suit it.
  if (!scheme || look.layout.labels === 'overlay') return '';
  if (scheme !== 'auto') return paperCss(look.palettes[scheme]);
  const { light, dark } = look.palettes;
  return `${paperCss(light)} @media (prefers-color-scheme:dark) { ${paperCss(dark)} }`;
}

/** Before `compileCss`. `corners` stands in where the request names none. */
export function optionsCss(content: PictureContent, corners?: 'round'): string {
  const { common, picture, look } = content;
  if (picture.drawing === 'icon') return '';
  const radius = cornerShare(look.layout, common.presentation.corners ?? corners ?? 'square');
  return `${schemeCss(content)} & wg-card { border-radius: ${share(radius, 'cqmin')} }`;
}
