// What `graphics/` is asked to show. Text is formatted, but not yet escaped.
import { hash } from 'node:crypto';
import type { Look } from '../core/look.ts';
import type { Surroundings } from '../core/scenery.ts';
import type { Locale } from '../languages/locale.ts';
import type { Pen } from './drawing/pen.ts';
import type { Library } from './files/library.ts';
import type { Part } from './files/part.ts';
import type { Size } from './layout/size.ts';
import type { Presentation } from './presentation.ts';

/** Who supplied live data. */
export interface Credit {
  text: string;
  url: string;
}

/** What every graphic has. */
export interface Common {
  presentation: Presentation;
  locale: Locale;
  /** The accessible name. */
  name: string;
  credits: readonly Credit[];
  /** A remark beside the credit, such as the time of old data. */
  note: string;
  /** More markup for the head of an HTML page. */
  head?: string;
  /** Anything that differs when the graphic does. Its hash keeps ids apart within a page. */
  identity: unknown;
}

/** The labels on a scene. An empty one is not shown. */
export interface Labels {
  city: string;
  temperature: string;
  description: string;
  /** Such as high, low and wind. Each keeps its own order, whatever the direction. */
  details: readonly string[];
}

export const NO_LABELS: Labels = { city: '', temperature: '', description: '', details: [] };

/** Which of the pre-rendered pictures. */
export interface Scene extends Surroundings {
  code: number;
  night: boolean;
}

/** A pre-rendered scene or icon. */
export interface Picture extends Scene {
  drawing: 'scene' | 'icon';
  labels: Labels;
}

/** The words above a chart. */
export interface Heading {
  title: string;
  place?: string;
  /** Follows the place, on a second line. Its parts, joined by ` · `, give way from the end. */
  detail?: string;
  /** A large reading at the end of the heading, such as the present temperature. */
  figure?: string;
  figureNote?: string;
}

/** A graphic that is drawn with a pen, once for every format. */
export interface Chart {
  heading: Heading | undefined;
  /** The heading stands on this scene, or in a print beside it. */
  scene?: Scene;
  /** Words at the start of the note that every size must show whole. */
  caution?: string;
  /** The size for the sides that were asked for. With none, it is the usual size. */
  size(asked: Partial<Size>): Size;
  /** The sizes at which HTML is drawn. It shows the last that fits its frame, stretched to fill it. */
  frames: readonly Size[];
  /** With less room than this for the drawing, the heading's title is shown alone. */
  smallest: Size;
  draw(size: Size, pen: Pen): void;
}

export interface PictureContent {
  common: Common;
  picture: Picture;
  look: Look;
  part: Part;
}

export interface ChartContent {
  common: Common;
  chart: Chart;
  look: Look;
  /** Of the chart's scene. */
  part?: Part;
}

export function chartContentOf(common: Common, chart: Chart, library: Library): ChartContent {
  const { theme } = common.presentation;
  const part = chart.scene && library.part({ ...chart.scene, theme, drawing: 'scene' });
  return { common, chart, look: library.look(theme), part };
}

/** A prefix for a graphic's ids and classes, which no other graphic in a page has. */
export function scopeOf({ identity }: Common): string {
  return `w${hash('sha256', JSON.stringify(identity)).slice(0, 10)}`;
}

/** The note and the credits as one line of plain text. */
export function smallPrintOf({ note, credits }: Common): string {
  return [note, ...credits.map(({ text }) => text)].filter(Boolean).join(' · ');
}
