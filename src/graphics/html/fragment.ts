import type { Look } from '../../core/look.ts';
import { artworkOf, type Part, renamed } from '../files/part.ts';
import type { Card, Picture } from '../graphic.ts';
import { CARD_SIZE } from '../layout/card.ts';
import { escapeText } from '../text/escape.ts';
import type { Words } from '../text/words.ts';
import { iconCss, sceneCss } from './card-css.ts';
import { afterArtwork, beforeArtwork } from './card.ts';
import { compiled } from './css.ts';

export function pictureFragment(
  graphic: Picture | Card,
  { part, look, words }: { part: Part; look: Look; words: Words },
  scope: string,
): string {
  const icon = graphic.kind === 'icon';
  const artwork = renamed(artworkOf(part), scope);
  const shape = icon ? '1' : `${CARD_SIZE.width}/${CARD_SIZE.height}`;
  const css =
    `.${scope}{all:initial;display:block;position:relative;width:100%;aspect-ratio:${shape};container-type:size}` +
    compiled(icon ? iconCss(look) : sceneCss(look, part.inks), `.${scope}`) +
    (graphic.motion ? artwork.motionCss : '');
  const body =
    beforeArtwork(icon ? 'icon' : 'scene', `aria-label="${escapeText(words.name)}"`) +
    artwork.markup +
    afterArtwork(words, look);
  return `<div class="${scope}" lang="${escapeText(graphic.lang)}" dir="${words.direction}"><style>${css}</style>${body}</div>`;
}
