import type { Subject } from '../theme.ts';
import type { CutCloud } from './billows.ts';
import type { Mood } from './mood.ts';
import type { Palette, Pigments } from './palette.ts';
import type { Stone } from './stone.ts';

/** One scene in the making. */
export interface Print {
  subject: Subject;
  mood: Mood;
  palette: Palette;
  stone: Stone;
  hand: Hand;
}

/** What a theme draws for itself. The press adds the weather. */
export interface Hand {
  pigments: Pigments;
  /** Where the weather stands, in per cent of the width. */
  weatherAt: number;
  /** The way from the weather to the lighthouse or ship: 1 is to the right. */
  inward: 1 | -1;
  clouds: { heap: CutCloud; bank: CutCloud };
  /** The lines of the sky, on the backdrop. */
  ruling(print: Print): string;
  /** Sun and moon are drawn about the origin. A `dimmed` one is a bare disc. */
  sun(print: Print, dimmed: boolean): string;
  moon(print: Print, dimmed: boolean): string;
  /** What lies on the horizon, in the weather's layer. */
  distance(print: Print): string;
  /** The water and all that stands in it, as whole layers. `air` goes behind what is near. */
  scenery(print: Print, air: string): string;
}
