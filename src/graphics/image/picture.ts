import type { Inks, Look } from '../../core/look.ts';
import { type PictureContent, scopeOf, smallPrintOf } from '../content.ts';
import { type Colors, createColors, schemeOf } from '../drawing/colors.ts';
import { artworkOf, renameArtwork } from '../files/part.ts';
import { isBanner, usualPictureSize } from '../layout/card.ts';
import { chosenSize } from '../layout/size.ts';
import { bannerSheet } from './banner.ts';
import { iconSheet, sceneSheet } from './labels.ts';
import type { Composition } from './sheet.ts';

/** A scheme colours a print's paper and caption. Labels that lie on the sky keep their own colours. */
function applyScheme({ look, part }: PictureContent, { palette }: Colors): [Look['layout'], Inks] {
  if (look.layout.labels === 'overlay') return [look.layout, part.inks];
  return [{ ...look.layout, paper: palette.background, rule: palette.text }, palette];
}

export function composePicture(content: PictureContent): Composition {
  const { common, picture, look, part } = content;
  const { presentation } = common;
  const format = presentation.format === 'png' ? 'png' : 'svg';
  const colors = createColors(look, schemeOf(presentation, look));
  const [layout, inks] = applyScheme(content, colors);

  // A PNG keeps the artwork's own names, by which the rasteriser knows a backdrop that it has drawn.
  const stored = artworkOf(part);
  const artwork = format === 'svg' ? renameArtwork(stored, scopeOf(common)) : stored;
  const setting = {
    artwork,
    inks,
    format,
    size: chosenSize(presentation, usualPictureSize(picture.drawing)),
    corners: presentation.corners,
    words: {
      ...picture.labels,
      direction: common.locale.direction,
      smallPrint: smallPrintOf(common),
    },
  } as const;

  const layOut = isBanner(setting.size) ? bannerSheet : sceneSheet;
  const scope = artwork.motionClass;
  const motionCss = presentation.motion ? artwork.motionCss : '';
  return {
    sheet: picture.drawing === 'icon' ? iconSheet(setting) : layOut(setting, layout),
    scope,
    css: (markup) => motionCss + colors.darkRules(markup, `.${scope} `),
  };
}
