import { clamp, sum } from '../../core/numbers.ts';
import { TIME_LABELS_HEIGHT } from '../../graphics/charts/time-axis.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Size } from '../../graphics/layout/size.ts';
import { BARE_CARD_HEIGHT, type Card, columnsOf, drawCard } from './draw-card.ts';
import { BAR_ROOM, drawTimeline } from './draw-timeline.ts';
import type { Alerts, CheckedAlerts } from './model.ts';
import { PROSE, wrapProse } from './prose.ts';
import { drawAnswerSign } from './signs.ts';
import { sayChecked } from './words.ts';

const GAP = 6;
const MORE_HEIGHT = 14;
const TIMELINE_FROM_WIDTH = 260;
/** In a narrower column, a line would hold little but the note that it is shortened. */
const PROSE_FROM_WIDTH = 190;
/** How much taller than its content a card may be. */
const MOST_SLACK = 150;

function stackHeight(count: number, cardHeight: number): number {
  return count * (cardHeight + GAP) - GAP;
}

/** Deals the lines out in turn from the worst warning, until each text is whole or none is left. */
function shareLines(wanted: readonly number[], available: number): number[] {
  const shares = wanted.map(() => 0);
  for (let round = 1; round <= Math.max(...wanted); round++) {
    for (const [index, count] of wanted.entries()) {
      if (count >= round && sum(shares) < available) shares[index] = round;
    }
  }
  return shares;
}

function planCards(
  { alerts }: Pick<CheckedAlerts, 'alerts'>,
  size: Size,
  footHeight: number,
  pen: Pen,
): Card[] {
  const bare = BARE_CARD_HEIGHT + footHeight;
  const spare = size.height - stackHeight(alerts.length, bare);
  const { width } = columnsOf(size.width);
  const available = width < PROSE_FROM_WIDTH ? 0 : Math.floor(spare / PROSE.lineHeight);
  const texts = alerts.map((alert) =>
    available > 0 ? wrapProse(alert, width, available, pen) : [],
  );
  const counts = shareLines(
    texts.map(({ length }) => length),
    available,
  );
  const slack = Math.min(MOST_SLACK, (spare - sum(counts) * PROSE.lineHeight) / alerts.length);

  let y = 0;
  return alerts.map((alert, index) => {
    const lineCount = counts[index] ?? 0;
    const area = {
      x: 0,
      y,
      width: size.width,
      height: bare + lineCount * PROSE.lineHeight + slack,
    };
    y += area.height + GAP;
    return { alert, area, lines: texts[index] ?? [], lineCount, footHeight };
  });
}

/** Room goes first to naming every warning, then to a line of each text, then to the timeline. */
function drawList(model: CheckedAlerts, size: Size, pen: Pen): void {
  const { alerts } = model;
  const fullHeight = stackHeight(alerts.length, BARE_CARD_HEIGHT + PROSE.lineHeight + BAR_ROOM);
  if (size.width >= TIMELINE_FROM_WIDTH && fullHeight + TIME_LABELS_HEIGHT <= size.height) {
    const cards = planCards(
      model,
      { ...size, height: size.height - TIME_LABELS_HEIGHT },
      BAR_ROOM,
      pen,
    );
    for (const card of cards) drawCard(pen, card, model);
    drawTimeline(pen, cards, model);
    return;
  }

  const allFit = alerts.length === 1 || stackHeight(alerts.length, BARE_CARD_HEIGHT) <= size.height;
  const height = allFit ? size.height : size.height - MORE_HEIGHT;
  const count = Math.max(1, Math.floor((height + GAP) / (BARE_CARD_HEIGHT + GAP)));
  const cards = planCards({ alerts: alerts.slice(0, count) }, { ...size, height }, 0, pen);
  for (const card of cards) drawCard(pen, card, model);
  if (allFit) return;
  const more = pen.locale.say('alerts.more', { count: alerts.length - count });
  pen.text(
    more,
    { x: columnsOf(size.width).left, y: size.height - 2 },
    { size: 11, role: 'title' },
  );
}

/** A sign, and under it what the answer means. */
function drawAnswer(model: Alerts, size: Size, pen: Pen): void {
  const { locale } = pen;
  const isClear = model.status === 'ok';
  const isSmall = size.height < 90;
  const style = {
    size: isSmall ? 11 : 13,
    role: 'aside',
    align: 'middle',
    color: pen.palette.muted,
    maxWidth: size.width,
  } as const;
  // A small frame may have cut the time from its heading.
  const clear = isClear && (isSmall ? sayChecked(model, locale) : locale.say('alerts.noneMeaning'));
  const lines = pen.wrap(clear || locale.say('alerts.notCoveredMeaning'), size.width, 2, style);
  const lineHeight = style.size * 1.3;
  const textHeight = lines.length * lineHeight;
  const signSize = clamp((size.height - textHeight) * 0.72, 0, 150);
  const top = -(signSize * 1.1 + textHeight) / 2;

  pen.pin({ x: size.width / 2, y: size.height / 2 }, (centre) => {
    if (signSize >= 12) drawAnswerSign(centre, { x: 0, y: top + signSize / 2 }, signSize, isClear);
    for (const [index, line] of lines.entries()) {
      centre.text(line, { x: 0, y: top + signSize * 1.1 + (index + 0.8) * lineHeight }, style);
    }
  });
}

export function draw(model: Alerts, size: Size, pen: Pen): void {
  if (model.status === 'ok' && model.alerts.length > 0) drawList(model, size, pen);
  else drawAnswer(model, size, pen);
}
