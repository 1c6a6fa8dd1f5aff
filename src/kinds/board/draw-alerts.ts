// Under the scene: a bold strip for a warning, or a quiet line when there is none or none is known.
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Area } from '../../graphics/layout/size.ts';
import type { Alert, AlertsOrUnknown, CheckedAlerts } from '../alerts/model.ts';
import { levelOf } from '../alerts/model.ts';
import { drawAnswerSign, drawWarningSign, inksOf } from '../alerts/signs.ts';
import { asTitle, nameOf, sayWhen, summarize } from '../alerts/words.ts';

/** Where nothing fits under it, it is `alone` and takes more of the room. */
const STRIP = {
  least: 11,
  narrow: 22,
  wide: 28,
  alone: 36,
  aloneUnder: 51,
  wideFromWidth: 420,
  margin: 8,
};
const LINE_HEIGHT = 11;
/** In less room, the weather is worth more than the news that nothing is wrong. */
const NONE_SHOWN_FROM_HEIGHT = 130;

function drawStrip(worst: Alert, model: CheckedAlerts, area: Area, pen: Pen): number {
  const { locale } = pen;
  const isWide = area.width >= STRIP.wideFromWidth;
  const isAlone = area.height < STRIP.aloneUnder;
  const height = Math.min(area.height, isAlone ? STRIP.alone : isWide ? STRIP.wide : STRIP.narrow);
  const inks = inksOf(worst, pen);
  const rule = pen.engraved && { stroke: pen.palette.text, strokeWidth: 0.8 };
  pen.rect({ ...area, height }, { fill: inks.fill, ...rule }, 7);

  const size = isWide && height >= STRIP.narrow ? 14 : 11;
  const style = { size, color: inks.ink };
  const signSize = Math.min(height, STRIP.wide) * 0.66;
  const textStart = STRIP.margin + signSize + 6;
  const y = area.y + height / 2;
  const name = { text: asTitle(nameOf(worst, locale), locale), role: 'title' } as const;
  const when = sayWhen(worst, model, locale);
  const words = [name, { text: when && ` · ${when}` }];

  // The other warnings are counted, in words if there is room. One alone has its level there.
  const room = area.width - textStart - STRIP.margin;
  const count = model.alerts.length - 1;
  const aside =
    count > 0 ? locale.say('alerts.more', { count }) : locale.say(`alerts.${levelOf(worst)}`);
  const asideStyle = { ...style, size: Math.min(size, 12), role: 'title', align: 'end' } as const;
  const hasRoom = pen.measure(words, style) + pen.measure(aside, asideStyle) + STRIP.margin <= room;
  const shortAside = count > 0 ? `+${locale.number(count)}` : '';
  const shownAside = hasRoom ? aside : shortAside;
  pen.pin({ x: area.x + area.width, y }, (end) => {
    end.text(shownAside, { x: -STRIP.margin, y: size * 0.35 }, asideStyle);
  });
  pen.pin({ x: area.x, y }, (start) => {
    drawWarningSign(start, { x: STRIP.margin + signSize / 2, y: 0 }, signSize, inks);
    const maxWidth = room - pen.measure(shownAside, asideStyle) - 4;
    start.text(words, { x: textStart, y: size * 0.35 }, { ...style, maxWidth });
  });
  return height;
}

function drawLine(model: AlertsOrUnknown, area: Area, pen: Pen): number {
  const isClear = model.status === 'ok';
  const text = summarize(model, pen.locale);
  const textStart = LINE_HEIGHT + 7;
  const style = isClear
    ? ({ size: 11, role: 'aside', color: pen.palette.muted } as const)
    : ({ size: 11, role: 'title', color: pen.palette.warm } as const);
  // "None" is never shown with its time cut off.
  const hasRoom =
    area.height >= NONE_SHOWN_FROM_HEIGHT && textStart + pen.measure(text, style) <= area.width;
  if (isClear && !hasRoom) return 0;
  pen.pin({ x: area.x, y: area.y + LINE_HEIGHT / 2 }, (start) => {
    drawAnswerSign(start, { x: 6.5, y: 0 }, 13, isClear);
    start.text(text, { x: textStart, y: 4 }, style);
  });
  return LINE_HEIGHT;
}

/** Draws at the top of `area`, and returns the height that it took. */
export function drawAlerts(model: AlertsOrUnknown, area: Area, pen: Pen): number {
  if (model.status === 'not_covered' || area.height < STRIP.least) return 0;
  if (model.status === 'unavailable') return drawLine(model, area, pen);
  const [worst] = model.alerts;
  return worst ? drawStrip(worst, model, area, pen) : drawLine(model, area, pen);
}
