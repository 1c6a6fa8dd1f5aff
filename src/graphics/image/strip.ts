import type { StripContent } from '../content.ts';
import { LINE_HEIGHT } from '../layout/card.ts';
import { rangeColors } from '../layout/color.ts';
import { type Area, scaled, type Size, wholeArea } from '../layout/size.ts';
import { DAY, type DayPart, DROP_SIZE, partHeight, partThresholds } from '../layout/strip.ts';
import { rowsIn, STRIP } from '../layout/strip.ts';
import type { Day } from '../text/days.ts';
import { DASH } from '../text/locale.ts';
import { takesSpacing } from '../text/measure.ts';
import { smallPrintOf } from '../text/words.ts';
import { gradient, iconAt, panel } from './grounds.ts';
import { type Box, column, lettering, row, type Run, type Sheet } from './sheet.ts';
import { element } from './svg.ts';

const TOP_TO_BOTTOM: readonly DayPart[] = [
  'weekday',
  'date',
  'icon',
  'high',
  'bar',
  'low',
  'chance',
];

/** Under these widths in pixels, a day is its icon alone and a strip has no heading or credit. */
const LETTERED_DAY_MIN_WIDTH = 24;
const LETTERED_STRIP_MIN_WIDTH = 96;

/** Artwork and text that are drawn together. */
interface Piece {
  markup: string;
  text: Box[];
}

function placed({ x, y, width, height }: Area, box: Box): Box {
  const place = { position: 'absolute', left: x, top: y, width, height };
  return { ...box, style: { ...box.style, ...place } };
}

function dayUnit(cell: Size): number {
  return Math.min(cell.width / DAY.unit.width, cell.height / DAY.unit.height);
}

/** Where each part that has room goes. The bar takes what height is left. */
function partAreas(cell: Area, days: readonly Day[]): [DayPart, Area][] {
  const shown = partThresholds(days).filter(([, least]) => cell.height >= least);
  if (cell.width < LETTERED_DAY_MIN_WIDTH || shown.length < 2) return [['icon', cell]];

  const parts = TOP_TO_BOTTOM.filter((part) => shown.some(([name]) => name === part));
  const unit = dayUnit(cell);
  const spare = parts.reduce((left, part) => left - partHeight(part, unit), cell.height);
  let y = cell.y + (parts.includes('bar') ? 0 : spare / 2);
  return parts.map((part) => {
    const area = { ...cell, y, height: partHeight(part, unit) + (part === 'bar' ? spare : 0) };
    y += area.height;
    return [part, area];
  });
}

function rangeBar(
  { range }: Day,
  area: Area,
  unit: number,
  { look }: StripContent,
  id: string,
): string {
  const { track } = look.strip;
  const width = Math.round(scaled(DAY.barWidth, unit));
  const margin = DAY.barMargin * unit;
  const x = Math.round(area.x + (area.width - width) / 2);
  const rx = look.layout.labels === 'overlay' ? width / 2 : 0;
  const bar = { x, y: area.y + margin, width, height: area.height - 2 * margin, rx };
  const groove = element('rect', { ...bar, fill: track });
  if (!range) return groove;

  // A day whose high is its low is still a dot.
  const travel = bar.height - width;
  const span = {
    y: bar.y + travel * (1 - range.to),
    height: width + travel * (range.to - range.from),
  };
  return (
    groove +
    gradient(id, rangeColors(look, range)) +
    element('rect', { ...bar, ...span, fill: `url(#${id})` })
  );
}

function drop(size: number, backgroundColor: string): Box {
  const side = size * DROP_SIZE;
  const shape = { borderRadius: '0 50% 50% 50%', transform: 'rotate(45deg)', flexShrink: '0' };
  return column({ width: side, height: side, marginTop: size * 0.15, backgroundColor, ...shape });
}

function dayText(
  part: Exclude<DayPart, 'bar'>,
  day: Day,
  area: Area,
  unit: number,
  content: StripContent,
): Box {
  const { strip, layout } = content.look;
  const size = scaled(DAY.parts[part === 'icon' ? 'high' : part], unit);
  const run: Run = {
    text: part === 'icon' ? DASH : day[part],
    role: 'body',
    color: strip.muted,
    size,
    shrink: { smallest: DAY.smallestType, room: area.width - 2 },
  };
  if (part === 'weekday') {
    const capitals = layout.labels === 'caption' && takesSpacing(run.text);
    Object.assign(run, { role: 'title', color: strip.text, capitals });
  }
  if (part === 'high') Object.assign(run, { role: 'title', color: strip.accent });
  if (part === 'chance' && !day.dry) run.color = strip.wet;

  const centred = { justifyContent: 'center', alignItems: 'center', columnGap: size * 0.25 };
  const mark = part === 'chance' && drop(size, run.color);
  return placed(area, row(content.words.direction, centred, mark, run));
}

function dayPiece(day: Day, index: number, cell: Area, content: StripContent): Piece {
  const unit = dayUnit(cell);
  const icon = content.icons[index];
  const piece: Piece = { markup: '', text: [] };
  for (const [part, area] of partAreas(cell, content.words.days)) {
    if (part === 'bar') {
      piece.markup += rangeBar(day, area, unit, content, `${content.scope}-bar${index}`);
    } else if (part === 'icon' && icon) {
      piece.markup += element('g', { class: icon.motionClass }, iconAt(area, icon));
    } else {
      piece.text.push(dayText(part, day, area, unit, content));
    }
  }
  return piece;
}

function daysPieces(area: Area, rows: number, rowGap: number, content: StripContent): Piece[] {
  const { days, direction } = content.words;
  const columns = Math.ceil(days.length / rows);
  const width = area.width / columns;
  const height = (area.height - rowGap * (rows - 1)) / rows;
  if (height < 1) return [];

  return days.map((day, index) => {
    const place = direction === 'rtl' ? columns - 1 - (index % columns) : index % columns;
    const y = area.y + Math.floor(index / columns) * (height + rowGap);
    const piece = dayPiece(day, index, { x: area.x + place * width, y, width, height }, content);
    if (index % columns === 0) return piece;
    const x = Math.round(area.x + (place + (direction === 'rtl' ? 1 : 0)) * width);
    const divider = element('rect', { x, y, width: 1, height, fill: content.look.strip.track });
    return { ...piece, markup: divider + piece.markup };
  });
}

function heading({ words, look }: StripContent, unit: number, width: number): Box {
  const { text, accent, muted } = look.strip;
  const size = scaled(STRIP.heading, unit);
  const capitals = look.layout.labels === 'caption' && takesSpacing(words.city);
  const within = (share: number, run: Run): Box | false =>
    run.text !== '' && column({ maxWidth: width * share, flexShrink: '0' }, run);
  const cityShare = words.temperature || words.description ? STRIP.cityShare : 1;
  const shrink = { smallest: scaled(STRIP.subheading, unit), room: width * cityShare };
  return row(
    words.direction,
    { alignItems: 'baseline', columnGap: size / 2 },
    within(cityShare, { text: words.city, role: 'title', color: text, size, shrink, capitals }),
    within(STRIP.temperatureShare, { text: words.temperature, role: 'body', color: accent, size }),
    { text: words.description, role: 'aside', color: muted, size: shrink.smallest },
  );
}

export function stripSheet(content: StripContent, size: Size): Sheet {
  const { words, look } = content;
  const { ground, area, unit } = panel(content, size);
  const rowGap = scaled(STRIP.rowGap, unit);
  const lettered = size.width >= LETTERED_STRIP_MIN_WIDTH;
  const text: Box[] = [];
  const rest = { ...area };

  const title = heading(content, unit, area.width);
  if (lettered && size.height >= STRIP.headingMinHeight && title.children.length > 0) {
    const height = scaled(STRIP.heading, unit) * LINE_HEIGHT;
    text.push(placed({ ...area, height }, title));
    rest.y += height + rowGap;
    rest.height -= height + rowGap;
  }

  const smallPrint = smallPrintOf(words);
  if (lettered && size.height >= STRIP.headingMinHeight / 2 && smallPrint) {
    const type = scaled(STRIP.smallPrint, unit);
    const run: Run = { text: smallPrint, role: 'body', color: look.strip.muted, size: type };
    rest.height -= type * LINE_HEIGHT;
    const line = {
      ...area,
      y: rest.y + rest.height + STRIP.smallPrintDrop * unit,
      height: type * LINE_HEIGHT,
    };
    text.push(placed(line, row(words.direction, { justifyContent: 'flex-end' }, run)));
  }

  const rows = lettered ? rowsIn(size, words.days.length) : 1;
  const days = daysPieces(rest, rows, rowGap, content);
  return {
    ...size,
    ground: ground + days.map((day) => day.markup).join(''),
    fixedText: lettering(wholeArea(size), column({}, ...text, ...days.flatMap((day) => day.text))),
  };
}
