import type { Common } from '../content.ts';
import type { Size } from '../layout/size.ts';
import type { Pen, TextOptions } from './pen.ts';
import { SMALLEST_CREDIT } from './text.ts';

const SEPARATOR = { text: ' · ' };
const LINE_HEIGHT = 1.25;
const PLACE_GAP = 10;
/** The least height of a graphic at which the note may have a line of its own. */
const SECOND_LINE_FROM = 120;
const CAUTION_LINE_FROM = 56;
/** In a smaller graphic not even the credit can be read. */
const SHOWN_FROM: Size = { width: 72, height: 36 };

export interface CreditLine extends Pick<Common, 'note' | 'credits'> {
  /** Stands at the start of the line, when the heading has no room for it. */
  place: string | undefined;
  /** Of the whole graphic. */
  size: Size;
  /** The start of the note, if that must not be cut. */
  caution?: string;
}

export function showsCredit({ width, height }: Size): boolean {
  return width >= SHOWN_FROM.width && height >= SHOWN_FROM.height;
}

/** Whether the small print, `room` wide, shows the caution whole. */
export function showsCaution(pen: Pen, line: Omit<CreditLine, 'place'>, room: number): boolean {
  const { note, credits, size, caution = '' } = line;
  const fits = (text: string): boolean =>
    pen.measure(text, { size: SMALLEST_CREDIT, role: 'aside' }) <= room;
  if (!showsCredit(size)) return false;
  if (fits([note, ...credits.map(({ text }) => text)].join(SEPARATOR.text))) return true;
  return size.height >= CAUTION_LINE_FROM && fits(note === caution ? note : `${caution}…`);
}

/** Draws the small print with its baseline on the foot of `area`, and returns how far up it reaches. */
export function drawCredit(pen: Pen, line: CreditLine, area: Size): number {
  const { note, credits, place, size } = line;
  if (!note && credits.length === 0 && !place) return 0;
  if (!showsCredit(size)) return 0;

  const room = area.width;
  const type = size.height >= 230 ? 10 : SMALLEST_CREDIT;
  const style: TextOptions = {
    size: type,
    smallest: SMALLEST_CREDIT,
    role: 'aside',
    color: pen.palette.muted,
    align: 'end',
    maxWidth: room,
  };
  const links = credits.flatMap(({ text, url }) => [SEPARATOR, { text, href: url }]);
  const whole = note ? [{ text: note }, ...links] : links.slice(1);
  const fits = pen.measure(whole, { ...style, size: SMALLEST_CREDIT }) <= room;
  const isTall = size.height >= (line.caution ? CAUTION_LINE_FROM : SECOND_LINE_FROM);
  const mayWrap = !fits && links.length > 0 && isTall;
  // Where the credits alone are too long for one line, the last has the lower one to itself.
  const splitsCredits =
    mayWrap &&
    !line.caution &&
    credits.length > 1 &&
    pen.measure(links.slice(1), { ...style, size: SMALLEST_CREDIT }) > room;
  const hasSecondLine = splitsCredits || (mayWrap && note !== '');
  const lower = splitsCredits ? links.slice(-1) : links.slice(1);
  const upper = splitsCredits
    ? [...links.slice(1, -2), ...(note ? [SEPARATOR, { text: note }] : [])]
    : note;

  let width = 0;
  pen.pin({ x: area.width, y: area.height }, (corner) => {
    // The credit is owed and the note is not, so the note comes last when something must be cut.
    const creditFirst = [...links.slice(1), ...(links.length ? [SEPARATOR] : []), { text: note }];
    const shown = fits ? whole : hasSecondLine || !note ? lower : creditFirst;
    width = corner.text(shown, { x: 0, y: 0 }, style).width;
    if (hasSecondLine) corner.text(upper, { x: 0, y: -type * LINE_HEIGHT }, style);
  });
  if (place) {
    pen.pin({ x: 0, y: area.height }, (corner) => {
      const maxWidth = room - width - PLACE_GAP;
      const placeStyle = { size: 11, color: pen.palette.muted, maxWidth };
      if (maxWidth > 30) corner.text(place, { x: 0, y: 0 }, placeStyle);
    });
  }
  return type * (hasSecondLine ? 1 + LINE_HEIGHT : 1) + 3;
}
