// The present index: on its whole scale, or on a badge where there is little room.
import { clamp } from '../../core/numbers.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Area } from '../../graphics/layout/size.ts';
import { type Air, presentIndex, worstPollutant } from './model.ts';
import { inTheAir } from './pollen.ts';
import { bandOf, bandsOf, levelOf, positionOf } from './scales.ts';
import { nameBand, nameBandBriefly, namePollutant, sayPollen } from './summary.ts';
import { bandPaint, boxPath, fillWithBand } from './swatch.ts';

export const GAUGE_HEIGHT = 71;
export const BADGE_HEIGHT = 27;
/** From the gauge's top: the figure's baseline, the middle of the bar and the names' baseline. */
const GAUGE = { figure: 17, bar: 34, names: 55 };
const THICKNESS = { usual: 8, present: 14 };
const LINE_HEIGHT = 12.5;
const BADGE_WIDTH = 38;

function drawSegments(pen: Pen, { scale }: Air, area: Area, present: number | undefined): void {
  const bands = bandsOf(scale);
  const width = area.width / bands.length;
  const gap = pen.engraved ? 0 : 3;
  for (const [level, band] of bands.entries()) {
    const height = level === present ? THICKNESS.present : THICKNESS.usual;
    const x = area.x + level * width + gap / 2;
    const segment = { x, y: area.y + GAUGE.bar - height / 2, width: width - gap, height };
    if (pen.engraved) fillWithBand(pen, boxPath(segment), band, level);
    else pen.rect(segment, bandPaint(pen, band.color), height / 2);
  }
}

/** The present band's name comes first, and its neighbours' give way to it. */
function nameSegments(pen: Pen, { scale }: Air, area: Area, present: number | undefined): void {
  const bands = bandsOf(scale);
  const width = area.width / bands.length;
  const levels = [...bands.entries()].sort(([a], [b]) => +(b === present) - +(a === present));
  for (const [level, band] of levels) {
    const style =
      level === present
        ? ({ size: 12, role: 'title', align: 'middle' } as const)
        : ({ size: 11, role: 'aside', color: pen.palette.muted, align: 'middle' } as const);
    const name = nameBandBriefly(band, pen.locale);
    const mayWrap = name.split(' ').every((word) => pen.measure(word, style) <= width + 8);
    const widest = Math.max(width - 4, ...name.split(' ').map((word) => pen.measure(word, style)));
    const lines = mayWrap ? pen.wrap(name, widest, 2, style) : [name];
    const room = Math.max(...lines.map((line) => pen.measure(line, style)));
    const x = clamp(area.x + (level + 0.5) * width, room / 2, area.x + area.width - room / 2);
    const y = area.y + GAUGE.names;
    if (!pen.isFree({ x: x - room / 2, y: y - 9, width: room, height: 24 })) continue;
    for (const [row, line] of lines.entries())
      pen.text(line, { x, y: y + row * LINE_HEIGHT }, style);
  }
}

export function drawGauge(pen: Pen, air: Air, area: Area): void {
  const { locale, palette } = pen;
  const index = presentIndex(air);
  const level = index === null ? undefined : levelOf(air.scale, index);
  const share = index === null ? 0 : positionOf(air.scale, index) / bandsOf(air.scale).length;
  const x = area.x + clamp(share * area.width, 8, area.width - 8);
  drawSegments(pen, air, area, level);

  pen.pin({ x, y: area.y }, (marker) => {
    if (index !== null && pen.engraved) {
      marker.path(`M0 ${GAUGE.bar - 3}l-5 -7h10z`, { fill: palette.text });
    } else if (index !== null) {
      const ring = { fill: palette.background, stroke: palette.text, strokeWidth: 2.5 };
      marker.circle({ x: 0, y: GAUGE.bar }, 7, ring);
    }
    const y = GAUGE.figure;
    const style = { size: 22, role: 'title', color: palette.accent, align: 'middle' } as const;
    const figure = marker.label(locale.number(index), { x: 0, y }, style);
    if (!figure) return;
    const beside = [
      { x: figure.x + figure.width + 5, y },
      { x: figure.x - 5, y, align: 'end' as const },
    ];
    marker.label(locale.say(`air.${air.scale}`), beside, { role: 'aside', color: palette.muted });
  });
  nameSegments(pen, air, area, level);
}

export function drawBadge(pen: Pen, air: Air, area: Area): void {
  const { locale, palette } = pen;
  const index = presentIndex(air);
  const band = index === null ? undefined : bandOf(air.scale, index);
  const worst = worstPollutant(air);
  const [pollen] = inTheAir(air.pollen);
  const small = { size: 11, role: 'aside', color: palette.muted } as const;
  const x = BADGE_WIDTH + 6;
  const maxWidth = area.width - x;

  pen.pin(area, (badge) => {
    const box = { x: 0.5, y: 0.5, width: BADGE_WIDTH, height: BADGE_HEIGHT - 2 };
    badge.rect(box, band ? bandPaint(pen, band.color) : { stroke: palette.muted }, 7);
    const figure = { size: 15, role: 'title', color: band?.ink, align: 'middle' } as const;
    const centre = { x: BADGE_WIDTH / 2 + 0.5, y: 18.5 };
    badge.text(locale.number(index), centre, { ...figure, maxWidth: BADGE_WIDTH });

    if (band) {
      const style = { size: 13, role: 'title', maxWidth } as const;
      const whole = nameBand(band, locale);
      const fits = pen.measure(whole, style) <= maxWidth;
      badge.text(fits ? whole : nameBandBriefly(band, locale), { x, y: 10.5 }, style);
    }
    const [scale, pollutant] = [
      locale.say(`air.${air.scale}`),
      worst && namePollutant(worst.name, locale),
    ];
    const both = [scale, pollutant].filter(Boolean).join(' · ');
    const note = pen.measure(both, small) <= maxWidth ? both : (pollutant ?? scale);
    badge.text(note, { x, y: 24 }, { ...small, maxWidth });
  });
  if (!pollen) return;
  pen.pin({ x: area.x + area.width, y: area.y }, (corner) => {
    corner.label(sayPollen(pollen, locale), { x: 0, y: 10.5 }, { size: 11, align: 'end' });
  });
}
