import { isWithin } from '../../core/time.ts';
import { drawDot } from '../../graphics/charts/marks.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { ArcScale } from './arc-scale.ts';
import { GOLD, twilightColor, TWILIGHTS } from './draw-arc.ts';
import type { Sun } from './model.ts';
import { altitudeAt, ALTITUDES } from './solar-day.ts';
import { sayGoldenHour, sayTime } from './words.ts';

/** A lower band has no room for words. */
const WORDS_FROM_BAND_HEIGHT = 14;
const CLEAR_SKY = 0;
const GAP = 7;

const SIDES = [
  { crossing: 'up', name: 'details.sunrise', outward: -1, outside: 'end', inside: 'start' },
  { crossing: 'down', name: 'details.sunset', outward: 1, outside: 'start', inside: 'end' },
] as const;

/** The sun where it stands now. Under the horizon it is a ring, and in full night it is not drawn. */
export function drawSunNow(pen: Pen, sun: Sun, scale: ArcScale): void {
  const { now } = sun;
  if (now === undefined || !isWithin(now, scale.axis)) return;
  const altitude = altitudeAt(sun, now);
  if (altitude < ALTITUDES.astronomical) return;
  const size = Math.min(40, 16 + scale.bandHeight * 1.2);
  const at = scale.at(now);
  // The sun's own mark must never push out the times of sunrise and sunset.
  if (
    altitude > ALTITUDES.horizon &&
    pen.isFree({ x: at.x - size / 2, y: at.y - size / 2, width: size, height: size })
  ) {
    return pen.icon(CLEAR_SKY, at, size, { animated: true });
  }
  const { background, sun: gold } = pen.palette;
  pen.circle(at, 4.5, {
    fill: altitude > ALTITUDES.horizon ? gold : background,
    stroke: gold,
    strokeWidth: 2,
  });
}

/** Each stands outside the arc on the horizon, or in a long day in the corner above. */
export function labelRiseAndSet(
  pen: Pen,
  sun: Sun,
  { axis, area, horizon, bandHeight }: ArcScale,
): void {
  const { locale, palette } = pen;
  const isRoomy = bandHeight >= WORDS_FROM_BAND_HEIGHT && area.width >= 300;
  const timeStyle = { size: isRoomy ? 17 : 12, role: 'title', color: palette.accent } as const;
  const nameStyle = { size: 11, role: 'aside', color: palette.muted } as const;
  const hasNames = horizon - area.y >= 60;

  for (const side of SIDES) {
    const instant = sun.crossings.horizon[side.crossing];
    if (instant === null || !isWithin(instant, axis)) continue;
    const [time, name] = [sayTime(instant, sun, locale), hasNames ? locale.say(side.name) : ''];
    const x = axis.x(instant);
    drawDot(pen, { x, y: horizon }, pen.engraved ? palette.accent : palette.sun);

    const edge = side.outward < 0 ? axis.left : axis.right;
    const room = Math.abs(edge - x) - GAP;
    const standsOnHorizon = pen.measure(time, timeStyle) <= room;
    const align = standsOnHorizon ? side.outside : side.inside;
    const top = area.y + timeStyle.size * 0.8 + (name ? 14 : 0);
    pen.pin(
      standsOnHorizon ? { x: x + side.outward * GAP, y: horizon - GAP } : { x: edge, y: top },
      (label) => {
        label.label(time, { x: 0, y: 0 }, { ...timeStyle, align });
        const fits = !standsOnHorizon || pen.measure(name, nameStyle) <= room;
        if (fits)
          label.label(name, { x: 0, y: -timeStyle.size * 0.8 - 4 }, { ...nameStyle, align });
      },
    );
  }
}

export function labelTwilights(pen: Pen, sun: Sun, { axis, horizon, bandHeight }: ArcScale): void {
  if (bandHeight < WORDS_FROM_BAND_HEIGHT) return;
  for (const [index, twilight] of TWILIGHTS.entries()) {
    const upper = TWILIGHTS[index - 1] ?? 'horizon';
    if (sun.lowest > ALTITUDES[upper]) return;
    const y = horizon + (index + 0.5) * bandHeight + 4;
    const style = { size: 11, halo: twilightColor(pen, twilight) };
    for (const side of SIDES) {
      const instant = sun.crossings[twilight][side.crossing];
      if (instant === null) continue;
      const time = sayTime(instant, sun, pen.locale);
      const x = axis.x(instant) + side.outward * 3;
      const fitsOutside =
        Math.abs((side.outward < 0 ? axis.left : axis.right) - x) >= pen.measure(time, style) + 2;
      const upperEdge = sun.crossings[upper][side.crossing] ?? instant;
      const inside = { x: axis.x(upperEdge) - side.outward * GAP, y, align: side.inside };
      pen.label(time, [fitsOutside ? { x, y, align: side.outside } : inside], style);
    }
    pen.label(
      pen.locale.say(`sun.${twilight}`),
      { x: axis.x(sun.noon), y },
      { ...style, role: 'aside', align: 'middle' },
    );
  }
}

/** In the golden band, where that is long enough. */
export function labelGoldenHour(pen: Pen, sun: Sun, { axis, horizon, bandHeight }: ArcScale): void {
  const { up, down } = sun.crossings.golden;
  if (up === null || down === null || bandHeight < WORDS_FROM_BAND_HEIGHT) return;
  const ink = pen.engraved
    ? { halo: true, role: 'aside' as const }
    : { color: pen.colors.pick(GOLD.ink, GOLD.ink) };
  const style = { ...ink, size: 11, align: 'middle' } as const;
  const evening = pen.locale.say('sun.goldenFrom', { from: sayTime(down, sun, pen.locale) });
  const text = [sayGoldenHour(sun, pen.locale), evening].find(
    (words) => pen.measure(words, style) <= axis.x(down) - axis.x(up),
  );
  const at = { x: axis.x(sun.noon), y: horizon - bandHeight / 2 + 4 };
  if (text) pen.label(text, at, style);
}

export function labelNoon(pen: Pen, sun: Sun, scale: ArcScale): void {
  const { locale, palette } = pen;
  const top = scale.at(sun.noon);
  const values = { time: sayTime(sun.noon, sun, locale), height: `${locale.number(sun.highest)}°` };
  const style = { size: 11, role: 'aside', color: palette.muted, align: 'middle' } as const;
  const places = [GAP, GAP + 16].map((lift) => ({
    x: top.x,
    y: Math.min(top.y, scale.horizon) - lift,
  }));
  pen.label(locale.say('sun.highest', values), places, style);
}
