import { hash } from 'node:crypto';
import type { Artwork, Look } from '../core/look.ts';
import type { Library } from './files/library.ts';
import { artworkOf, type Part, renamed } from './files/part.ts';
import type { Card, Forecast, Graphic, Notice, Picture } from './graphic.ts';
import { CARD_SIZE, ICON_DEFAULT_SIZE } from './layout/card.ts';
import type { Size } from './layout/size.ts';
import { usualStripSize } from './layout/strip.ts';
import { stripWords, type StripWords } from './text/days.ts';
import type { Direction } from './text/direction.ts';
import type { Locales } from './text/locale.ts';
import { pictureWords, type Words } from './text/words.ts';

export interface PictureContent {
  form: 'scene' | 'icon';
  graphic: Picture | Card;
  look: Look;
  words: Words;
  part: Part;
}

export interface StripContent {
  form: 'strip';
  graphic: Forecast;
  look: Look;
  words: StripWords;
  /** By day, each under names of its own. */
  icons: readonly (Artwork | undefined)[];
  scope: string;
}

export interface NoticeContent {
  form: 'notice';
  graphic: Notice;
  look: Look;
  words: { name: string; direction: Direction };
  scope: string;
}

/** What a graphic shows, whatever its format. */
export type Content = PictureContent | StripContent | NoticeContent;

const USUAL_DAYS = 7;

/** A prefix for a graphic's ids and classes, which no other graphic in a page has. */
export function scopeOf(graphic: Graphic): string {
  return `w${hash('sha256', JSON.stringify(graphic)).slice(0, 10)}`;
}

export function usualSize(graphic: Graphic): Size {
  const kind = graphic.kind === 'notice' ? graphic.insteadOf : graphic.kind;
  if (kind === 'forecast')
    return usualStripSize('days' in graphic ? graphic.days.length : USUAL_DAYS);
  return kind === 'icon' ? ICON_DEFAULT_SIZE : CARD_SIZE;
}

function dayIcons(
  { theme, days }: Forecast,
  library: Library,
  scope: string,
): StripContent['icons'] {
  return days.map(({ code }, index) => {
    if (code === null) return undefined;
    const part = library.part({ theme, drawing: 'icon', code, night: false });
    return renamed(artworkOf(part), scope + index.toString(36));
  });
}

export function contentOf(graphic: Graphic, library: Library, locales: Locales): Content {
  const look = library.look(graphic.theme);
  const locale = locales(graphic.lang);

  if (graphic.kind === 'notice') {
    const words = { name: graphic.message, direction: locale.direction };
    return { form: 'notice', graphic, look, words, scope: scopeOf(graphic) };
  }
  if (graphic.kind === 'forecast') {
    const scope = scopeOf(graphic);
    const icons = dayIcons(graphic, library, scope);
    return { form: 'strip', graphic, look, words: stripWords(graphic, locale), icons, scope };
  }
  const drawing = graphic.kind === 'icon' ? 'icon' : 'scene';
  const { theme, code, night } = graphic;
  const part = library.part({ theme, drawing, code, night });
  return { form: drawing, graphic, look, words: pictureWords(graphic, locale), part };
}

export function iconMotion({ graphic, icons }: StripContent): string {
  return graphic.motion ? icons.map((icon) => icon?.motionCss ?? '').join('') : '';
}
