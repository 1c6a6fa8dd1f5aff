// A card that is much wider than it is high. Its labels stand in a row: the temperature, then the names.
import type { CaptionLayout, Look, OverlayLayout } from '../../core/look.ts';
import { BANNER, bannerUnitOf, unitOf } from '../layout/card.ts';
import type { Area } from '../layout/size.ts';
import { takesSpacing } from '../text/measure.ts';
import { plateOf, printBackdrop } from './backdrop.ts';
import { captionFooter, captionSmallPrint, detailsLine, labeller } from './labels.ts';
import { sceneSheet, type Setting, wordsThatFit } from './labels.ts';
import { type Box, column, row, type Sheet, textBlock } from './sheet.ts';

interface Labelled {
  /** The temperature and the names. It has no children if they are all empty. */
  labels: Box;
  /** High, low and wind, for a print, which sets them beside its credit. */
  details: Box | undefined;
}

function setLabels(setting: Setting, width: number, isPrint: boolean): Labelled {
  const words = wordsThatFit(setting);
  const unit = bannerUnitOf(setting.size);
  const label = labeller(setting, BANNER.type, unit);
  const figureRoom = width * BANNER.temperatureShare;
  const gap = BANNER.gap * unit;
  const room = words.temperature ? width - figureRoom - gap : width;
  const details = detailsLine(words, {
    ...label('details', words.details.join('  '), isPrint ? width : room),
    lines: 1,
  });

  const figure = column(
    { maxWidth: figureRoom, flexShrink: '0' },
    label('temperature', words.temperature, figureRoom),
  );
  const names = column(
    { flexShrink: '1', minWidth: 0 },
    { ...label('city', words.city, room), capitals: isPrint && takesSpacing(words.city) },
    label('description', words.description, room),
    !isPrint && details,
  );
  const filled = [figure, names].filter(({ children }) => children.length > 0);
  const style = { alignItems: 'center', columnGap: gap, maxWidth: width };
  return { labels: row(words.direction, style, ...filled), details };
}

function overlayBanner(setting: Setting, layout: OverlayLayout): Sheet {
  const { size } = setting;
  const x = BANNER.inset * bannerUnitOf(size);
  const y = BANNER.top * size.height;
  const width = Math.floor(size.width * layout.bannerZone.width - Math.ceil(x));
  const area = { x: Math.ceil(x), y, width, height: size.height * layout.bannerZone.height - y };
  const { labels } = setLabels(setting, width, false);
  const placing = { justifyContent: 'center', alignItems: 'flex-start' };
  return {
    ...sceneSheet(setting, layout),
    labels: textBlock(area, column(placing, labels.children.length > 0 && labels)),
  };
}

/** The caption stands before the plate. Without one, the plate keeps the whole width. */
function captionBanner(setting: Setting, layout: CaptionLayout): Sheet {
  const { size, words } = setting;
  const unit = bannerUnitOf(size);
  const x = Math.ceil(BANNER.inset * unit);
  const end = Math.min(size.width * BANNER.captionWidth, BANNER.widestCaption * unit);
  const width = Math.floor(end - x);
  const { labels, details } = setLabels(setting, width, true);
  if (labels.children.length === 0) return sceneSheet(setting, layout);

  const whole = plateOf(size, unitOf(layout, size));
  const plateStart = Math.round(end + BANNER.inset * unit);
  const plate = { ...whole, x: plateStart, width: whole.x + whole.width - plateStart };
  const inReadingOrder = (area: Area): Area =>
    words.direction === 'rtl' ? { ...area, x: size.width - area.x - area.width } : area;
  const smallPrint = captionSmallPrint(setting, unitOf(layout, size), width);
  const caption = column(
    {},
    column({ flexGrow: '1', justifyContent: 'center' }, labels),
    captionFooter(words.direction, details, smallPrint, width),
  );
  return {
    ...size,
    ...printBackdrop(setting, layout, inReadingOrder(plate)),
    labels: textBlock(inReadingOrder({ ...whole, x, width }), caption),
  };
}

export function bannerSheet(setting: Setting, layout: Look['layout']): Sheet {
  return layout.labels === 'overlay'
    ? overlayBanner(setting, layout)
    : captionBanner(setting, layout);
}
