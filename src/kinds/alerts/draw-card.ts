// One warning: a badge in its level's colour, then its name, its time, its issuer and its text.
import { d } from '../../core/svg.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Area } from '../../graphics/layout/size.ts';
import { type Alert, type CheckedAlerts, levelOf, stepOf } from './model.ts';
import { drawProse, PROSE } from './prose.ts';
import { drawWarningSign, inksOf, type LevelInks } from './signs.ts';
import { asTitle, nameOf, sayIssued, sayWhen } from './words.ts';

/** Of a card with its name and time alone. */
export const BARE_CARD_HEIGHT = 42;
const CORNER_RADIUS = 9;
const WIDE_FROM = 400;
const BADGE = { narrow: 30, wide: 74, namedFromHeight: 62 };
const PIP = { width: 8, gap: 3 };

export interface Card {
  alert: Alert;
  area: Area;
  /** The issuer's text, and how many of its lines have room. */
  lines: readonly string[];
  lineCount: number;
  /** Kept free at the foot, for the timeline. */
  footHeight: number;
}

/** Where the badge ends and the text runs, in a card of this width. */
export function columnsOf(cardWidth: number): { badge: number; left: number; width: number } {
  const [badge, margin] = cardWidth >= WIDE_FROM ? [BADGE.wide, 12] : [BADGE.narrow, 7];
  return { badge, left: badge + margin, width: cardWidth - badge - 2 * margin };
}

function drawGround(pen: Pen, area: Area, badge: Area, { fill }: LevelInks): void {
  if (pen.engraved) {
    const rule = { stroke: pen.palette.text, strokeWidth: 0.8 };
    pen.rect(badge, { fill: pen.hatch(fill, { spacing: 3, weight: 1.7 }), ...rule });
    pen.rect(area, rule);
    return;
  }
  pen.rect(area, { fill: pen.palette.surface }, CORNER_RADIUS);
  pen.rect(badge, { fill }, CORNER_RADIUS);
  pen.rect({ ...badge, x: badge.x + badge.width / 2, width: badge.width / 2 }, { fill });
}

/** The steps of the issuer's scale, so that colour is not the only signal. */
function drawPips(pen: Pen, alert: Alert, y: number, color: string): void {
  const { step, steps } = stepOf(alert);
  const left = -(steps * (PIP.width + PIP.gap) - PIP.gap) / 2;
  const pips = Array.from(
    { length: steps },
    (_, index) => d`M${left + index * (PIP.width + PIP.gap)} ${y}h${PIP.width}`,
  );
  pen.path(pips.slice(0, step).join(''), { stroke: color, strokeWidth: 3.5 });
  pen.path(pips.slice(step).join(''), { stroke: color, strokeWidth: 3.5, opacity: 0.28 });
}

/** Returns whether it had room to name the level. */
function drawBadge(pen: Pen, alert: Alert, badge: Area, inks: LevelInks): boolean {
  const centre = { x: badge.x + badge.width / 2, y: badge.y + badge.height / 2 };
  const level = pen.locale.say(`alerts.${levelOf(alert)}`);
  // A print hatches the badge, so its sign has the level's colour and its words a label of paper.
  const color = pen.engraved ? pen.palette.text : inks.ink;
  const signInks = pen.engraved ? { fill: inks.ink, ink: inks.fill, outline: color } : inks;
  const style = { size: 11, role: 'title', align: 'middle', color } as const;
  if (
    badge.height < BADGE.namedFromHeight ||
    pen.measure(level, style) > badge.width - (pen.engraved ? 8 : 2)
  ) {
    drawWarningSign(pen, centre, Math.min(24, badge.width - 11), signInks);
    return false;
  }
  pen.pin(centre, (middle) => {
    if (pen.engraved) {
      const label = { x: 4 - badge.width / 2, y: 2.5, width: badge.width - 8, height: 24.5 };
      middle.rect(label, { fill: pen.palette.background, stroke: color, strokeWidth: 0.7 });
    }
    drawWarningSign(middle, { x: 0, y: -13 }, 26, signInks);
    middle.text(level, { x: 0, y: 14 }, style);
    drawPips(middle, alert, 22, color);
  });
  return true;
}

/** Joins as many of the parts as fit, from the first. */
function fitParts(pen: Pen, all: readonly string[], room: number): string {
  const parts = all.filter(Boolean);
  while (parts.length > 1 && pen.measure(parts.join(' · '), { size: 11 }) > room) parts.pop();
  return parts.join(' · ');
}

export function drawCard(pen: Pen, card: Card, model: CheckedAlerts): void {
  const { alert, area, lines, lineCount, footHeight } = card;
  const { locale, palette } = pen;
  const { badge: badgeWidth, left, width } = columnsOf(area.width);
  const badge = { ...area, width: badgeWidth };
  const inks = inksOf(alert, pen);
  drawGround(pen, area, badge, inks);
  const level = drawBadge(pen, alert, badge, inks) ? '' : locale.say(`alerts.${levelOf(alert)}`);

  const wordsHeight = BARE_CARD_HEIGHT + lineCount * PROSE.lineHeight;
  const top = -wordsHeight / 2;
  pen.pin({ x: area.x + left, y: area.y + (area.height - footHeight) / 2 }, (column) => {
    const nameStyle = {
      size: area.width >= WIDE_FROM ? 15 : 13,
      role: 'title',
      maxWidth: width,
    } as const;
    column.text(asTitle(nameOf(alert, locale), locale), { x: 0, y: top + 18 }, nameStyle);
    const facts = [
      sayWhen(alert, model, locale),
      level,
      alert.issuer,
      sayIssued(alert, model, locale),
    ];
    const factsStyle = { size: 11, role: 'aside', color: palette.muted, maxWidth: width } as const;
    column.text(fitParts(pen, facts, width), { x: 0, y: top + 33 }, factsStyle);
    drawProse(column, lines, lineCount, { x: 0, y: top + 34 + PROSE.lineHeight, width });
  });
}
