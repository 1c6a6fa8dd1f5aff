import type { CaptionLayout, Inks, Look, OverlayLayout } from '../../core/look.ts';
import type { Direction } from '../../languages/direction.ts';
import type { Labels } from '../content.ts';
import { showsCredit } from '../drawing/credit.ts';
import {
  CAPITALS,
  CAPTION,
  CREDIT_BACKING,
  CREDIT_SIZE,
  type Label,
  LINE_HEIGHT,
  LONG_TEMPERATURE,
  minHeightsOf,
  OVERLAY,
  TEMPERATURE_LINE_HEIGHT,
  type TypeScale,
  unitOf,
} from '../layout/card.ts';
import { type Area, scaled, type Size, wholeArea } from '../layout/size.ts';
import { emWidth, takesSpacing } from '../text/measure.ts';
import { iconAt, plateOf, printBackdrop, type Scene, sceneBackdrop } from './backdrop.ts';
import { type Box, column, type TextBlock, textBlock, row, type Run } from './sheet.ts';
import { type Sheet, startOf } from './sheet.ts';

/** Under these sizes in pixels a card has only its temperature, and then no text at all. */
const NAMES_MIN: Size = { width: 120, height: 50 };
const TEXT_MIN: Size = { width: 72, height: 36 };

const ROLES = {
  city: 'title',
  temperature: 'figure',
  description: 'aside',
  details: 'body',
} as const;

/** All that a picture says. */
interface Words extends Labels {
  direction: Direction;
  smallPrint: string;
}

export interface Setting extends Scene {
  inks: Inks;
  words: Words;
}

function atLeast(size: Size, least: Size): boolean {
  return size.width >= least.width && size.height >= least.height;
}

/** The words that a card of this size has room for. */
export function wordsThatFit({ words, size }: Setting): Words {
  const named = atLeast(size, NAMES_MIN);
  const least = minHeightsOf(size);
  return {
    ...words,
    city: named ? words.city : '',
    temperature: atLeast(size, TEXT_MIN) ? words.temperature : '',
    description: named && size.height >= least.description ? words.description : '',
    details: named && size.height >= least.details ? words.details : [],
  };
}

function fittingSmallPrint({ words, size }: Setting): string {
  return showsCredit(size) ? words.smallPrint : '';
}

type Labeller = (label: Label, text: string, room: number) => Run;

export function labeller({ inks, words, size }: Setting, type: TypeScale, unit: number): Labeller {
  return (label, text, room) => {
    const { largest, smallest, floor } = type[label];
    const figure = label === 'temperature';
    const wraps =
      size.height >= minHeightsOf(size).wrapping && (!figure || emWidth(text) > LONG_TEMPERATURE);
    return {
      text,
      role: ROLES[label],
      color: figure ? inks.accent : inks.text,
      size: Math.max(floor, largest * unit),
      shrink: { smallest: Math.max(floor, smallest * unit), room },
      lines: wraps ? 2 : 1,
      lineHeight: figure ? TEMPERATURE_LINE_HEIGHT : LINE_HEIGHT,
      align: startOf(words.direction),
    };
  };
}

/** About how large a label will be. */
function extent(run: Run): Size {
  const ems = emWidth(run.text) * (run.capitals ? CAPITALS.widening : 1);
  const { smallest = run.size, room = Infinity } = run.shrink ?? {};
  const size = Math.min(run.size, Math.max(smallest, room / ems));
  const lines = Math.min(run.lines ?? 1, Math.ceil((ems * size) / room - 0.01));
  return { width: Math.min(room, ems * size), height: lines * size * (run.lineHeight ?? 1) };
}

/** Each value is a run of its own, so that it keeps its order in a right-to-left line. */
export function detailsLine(words: Words, whole: Run): Box | undefined {
  if (words.details.length === 0) return undefined;
  const { shrink: { smallest = 0, room = 0 } = {}, ...run } = whole;
  const fitting = room / emWidth(run.text);
  const size = Math.min(run.size, Math.max(smallest, fitting));
  const wraps = run.lines !== 1 && fitting < smallest;
  const style = { columnGap: size * 0.7, ...(wraps && { flexWrap: 'wrap', width: room }) };
  const last = words.details.length - 1;
  const values = words.details.map((text, index) => ({
    ...run,
    text,
    size,
    lines: 1,
    rigid: index < last,
  }));
  return row(words.direction, style, ...values);
}

/** Small print on a backing of its own, for where it lies on a picture. */
function badge(text: string, size: number, area: Area, alignItems: string): TextBlock | undefined {
  if (!text) return undefined;
  const backing = { backgroundColor: CREDIT_BACKING, borderRadius: size, maxWidth: area.width };
  const padding = { paddingLeft: size * 0.6, paddingRight: size * 0.6 };
  const shrink = { smallest: CREDIT_SIZE.floor - 1, room: area.width - size * 1.2 };
  const run: Run = { text, role: 'body', color: '#fff', size, shrink, lineHeight: 1.45 };
  const style = { alignItems, justifyContent: 'flex-end' };
  return textBlock(area, column(style, column({ ...backing, ...padding }, run)));
}

function overlaySheet(setting: Setting, layout: OverlayLayout): Sheet {
  const { size } = setting;
  const words = wordsThatFit(setting);
  const unit = unitOf(layout, size);
  const zone = { width: size.width * layout.zone.width, height: size.height * layout.zone.height };
  const paddingLeft = OVERLAY.inset * unit;
  const room = Math.floor(zone.width) - paddingLeft;
  const label = labeller(setting, OVERLAY.type, unit);
  const details = detailsLine(words, label('details', words.details.join('  '), room));

  const block = column(
    { maxWidth: room },
    label('city', words.city, room),
    label('temperature', words.temperature, room),
    label('description', words.description, room),
    details && column({ marginTop: OVERLAY.detailsGap * unit }, details),
  );
  const placing = { paddingLeft, paddingTop: OVERLAY.top * unit, alignItems: 'flex-start' };

  const creditSize = scaled(CREDIT_SIZE, unit);
  const foot = {
    x: creditSize,
    y: 0,
    width: size.width - 2 * creditSize,
    height: size.height - creditSize * 0.6,
  };
  return {
    ...size,
    ...sceneBackdrop(setting, layout),
    fixedText: badge(fittingSmallPrint(setting), creditSize, foot, 'flex-end'),
    labels: textBlock(wholeArea(zone), column(placing, block.children.length > 0 && block)),
  };
}

export function captionSmallPrint(setting: Setting, unit: number, room: number): Run {
  return {
    text: fittingSmallPrint(setting),
    role: 'body',
    color: setting.inks.text,
    size: scaled(CREDIT_SIZE, unit),
    shrink: { smallest: CREDIT_SIZE.floor, room },
    lineHeight: LINE_HEIGHT,
  };
}

export function captionFooter(
  direction: Direction,
  details: Box | undefined,
  smallPrint: Run,
  width: number,
): Box {
  return row(
    direction,
    { flexWrap: 'wrap', alignItems: 'center' },
    column({ flexGrow: '1' }, details),
    column({ maxWidth: width }, smallPrint),
  );
}

function captionSheet(setting: Setting, layout: CaptionLayout): Sheet {
  const { size } = setting;
  const words = wordsThatFit(setting);
  const { direction } = words;
  const unit = unitOf(layout, size);
  const label = labeller(setting, CAPTION.type, unit);
  const { x, width } = plateOf(size, unit);

  const figureRoom =
    words.city || words.description ? size.width * CAPTION.temperatureShare : width;
  const temperature = label('temperature', words.temperature, figureRoom);
  const columnGap = words.temperature ? CAPTION.gap * unit : 0;
  const room = width - extent(temperature).width - columnGap;
  const city = { ...label('city', words.city, room), capitals: takesSpacing(words.city) };
  const description = label('description', words.description, room);
  const details = label('details', words.details.join('  '), width);
  const smallPrint = captionSmallPrint(setting, unit, width);

  const footerFitsOneLine = extent(details).width + extent(smallPrint).width + columnGap < width;
  const footerHeights = [extent(details).height, extent(smallPrint).height] as const;
  const footerHeight = footerFitsOneLine
    ? Math.max(...footerHeights)
    : footerHeights[0] + footerHeights[1];
  const namesHeight = extent(city).height + extent(description).height;
  const height = Math.max(namesHeight, extent(temperature).height) + footerHeight;

  const paddingTop = Math.max(3, CAPTION.above * unit);
  const paddingBottom = Math.max(2, CAPTION.below * unit);
  const plate = plateOf(size, unit, height && height + paddingTop + paddingBottom);
  const y = plate.y + plate.height;
  const caption = column(
    { paddingTop, paddingBottom, paddingLeft: x, paddingRight: x },
    row(
      direction,
      { flexGrow: '1', alignItems: 'center', columnGap },
      column({ flexGrow: '1', flexBasis: 0, minWidth: 0 }, city, description),
      column({ maxWidth: figureRoom, flexShrink: '0' }, temperature),
    ),
    captionFooter(direction, detailsLine(words, details), smallPrint, width),
  );
  const margin = { x: 0, y, width: size.width, height: size.height - y };
  return {
    ...size,
    ...printBackdrop(setting, layout, plate),
    labels: height ? textBlock(margin, caption) : undefined,
  };
}

export function sceneSheet(setting: Setting, layout: Look['layout']): Sheet {
  return layout.labels === 'overlay'
    ? overlaySheet(setting, layout)
    : captionSheet(setting, layout);
}

export function iconSheet(setting: Setting): Sheet {
  const { size } = setting;
  const text = fittingSmallPrint(setting);
  const creditSize = Math.max(
    CREDIT_SIZE.floor,
    Math.min(size.width, size.height) * CREDIT_SIZE.ofIcon,
  );
  const above = {
    ...wholeArea(size),
    height: size.height - (text ? Math.ceil(creditSize * 1.45) : 0),
  };
  const fixedText = badge(text, creditSize, wholeArea(size), 'center');
  return { ...size, backdrop: iconAt(above, setting.artwork), fixedText };
}
