import type { Artwork, Look } from '../../core/look.ts';
import { conditionName } from '../../languages/index.ts';
import type { PictureId } from '../files/paths.ts';
import { usualPictureSize } from '../layout/card.ts';
import { wholeArea } from '../layout/size.ts';
import { iconAt, sceneBackdrop } from './backdrop.ts';
import { svgDocument } from './svg.ts';

/** A picture without labels, as a file of its own. */
export function standaloneSvg({ drawing, code }: PictureId, artwork: Artwork, look: Look): string {
  const size = usualPictureSize(drawing);
  return svgDocument({
    ...size,
    name: conditionName(code, 'en'),
    lang: 'en',
    css: artwork.motionCss,
    scope: artwork.motionClass,
    content:
      drawing === 'icon'
        ? iconAt(wholeArea(size), artwork)
        : sceneBackdrop({ artwork, size, format: 'svg' }, look.layout).backdrop,
  });
}
