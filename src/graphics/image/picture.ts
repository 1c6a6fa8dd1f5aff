import type { Inks, Look } from '../../core/look.ts';
import { type PictureContent, scopeOf, smallPrintOf } from '../content.ts';
import { type Colors, createColors, schemeOf } from '../drawing/colors.ts';
import { artworkOf, renameArtwork } from '../files/part.ts';
import { isBanner, usualPictureSize } from '../layout/card.ts';
import { chosenSize, wholeArea } from '../layout/size.ts';
import type { Greys } from '../presentation.ts';
import { bannerSheet } from './banner.ts';
import { adaptToEink, shadeOf, solidBlock, WHITE } from './eink.ts';
import { iconSheet, sceneSheet, type Setting } from './labels.ts';
import type { Composition, Sheet } from './sheet.ts';

/** A scheme colours a print's paper and caption. Labels that lie on the sky keep their own colours. */
function applyScheme({ look, part }: PictureContent, { palette }: Colors): [Look['layout'], Inks] {
  if (look.layout.labels === 'overlay') return [look.layout, part.inks];
  return [{ ...look.layout, paper: palette.background, rule: palette.text }, palette];
}

export function composePicture(asked: PictureContent): Composition {
  const content = adaptToEink(asked);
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

  function layOut(shown: Setting): Sheet {
    if (picture.drawing === 'icon') return iconSheet(shown);
    return (isBanner(shown.size) ? bannerSheet : sceneSheet)(shown, layout);
  }

  function einkSheet(greys: Greys): Sheet {
    const paper = colors.palette.background;
    const eink = { greys, paper: shadeOf(paper), engraved: look.engraved };
    if (picture.drawing === 'icon') {
      const { backdrop: markup, fixedText, ...size } = layOut(setting);
      const icons = { markup, side: Math.min(size.width, size.height) };
      const credit = solidBlock(fixedText, paper);
      return { ...size, backdrop: '', fixedText: credit, eink: { ...eink, icons } };
    }
    const sheet = layOut({ ...setting, artwork: { ...artwork, markup: '' } });
    const scene = { markup: artwork.markup, area: sheet.plate ?? wholeArea(sheet) };
    return { ...sheet, fixedText: solidBlock(sheet.fixedText, WHITE), eink: { ...eink, scene } };
  }

  const scope = artwork.motionClass;
  const motionCss = presentation.motion ? artwork.motionCss : '';
  return {
    sheet: presentation.greys ? einkSheet(presentation.greys) : layOut(setting),
    scope,
    css: (markup) => motionCss + colors.darkRules(markup, `.${scope} `),
  };
}
