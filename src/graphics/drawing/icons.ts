import { ICON_SIZE } from '../../core/look.ts';
import type { Library } from '../files/library.ts';
import { artworkOf } from '../files/part.ts';
import type { Presentation } from '../presentation.ts';
import type { Space } from './markup.ts';
import type { Icon } from './shapes.ts';

/** The icons of one graphic. Each is defined once, however often it is drawn. */
export interface IconSet {
  use: (icon: Icon, space: Space) => string;
  /** Of the icons used so far. */
  definitions(): string;
  motionCss(): string;
}

/** The symbol's origin is the icon's centre. The inner `<svg>` clips what falls out of the icon. */
const SYMBOL_BOX = `viewBox="0 0 ${ICON_SIZE} ${ICON_SIZE}" overflow="visible"`;
const CENTRED = `x="${-ICON_SIZE / 2}" y="${-ICON_SIZE / 2}" width="${ICON_SIZE}" height="${ICON_SIZE}"`;

export function createIconSet(
  library: Library,
  { theme, motion }: Presentation,
  scope: string,
): IconSet {
  const ids = new Map<string, string>();
  let definitions = '';
  let motionCss = '';

  function define({ code, night, moon, animated }: Icon): string {
    const part = library.part({ theme, drawing: 'icon', code, night, moon });
    // Codes that look the same by day and by night have the same artwork, and so the same class.
    const key = `${part.motionClass} ${animated} ${night && moon?.phase}`;
    const known = ids.get(key);
    if (known) return known;

    const id = `${scope}i${ids.size.toString(36)}_`;
    const rename = (text: string): string => text.replaceAll(part.motionClass, id);
    const moves = animated && motion;
    const motionClass = moves ? ` class="${id}"` : '';
    definitions += `<symbol id="${id}" ${SYMBOL_BOX}><svg ${CENTRED}${motionClass}>${rename(artworkOf(part).markup)}</svg></symbol>`;
    if (moves) motionCss += rename(part.motionCss);
    ids.set(key, id);
    return id;
  }

  return {
    use(icon, space) {
      const size = space.length(icon.size);
      const place = `x="${space.x(icon.x)}" y="${space.y(icon.y)}" width="${size}" height="${size}"`;
      return `<use href="#${define(icon)}" ${place}/>`;
    },
    definitions: () => definitions,
    motionCss: () => motionCss,
  };
}
