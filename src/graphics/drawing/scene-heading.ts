// A heading with a scene: on its sky in a flat theme, and beside its plate in a print.
import type { Inks } from '../../core/look.ts';
import { clamp } from '../../core/numbers.ts';
import type { Heading } from '../content.ts';
import type { Area, Size } from '../layout/size.ts';
import type { DrawnHeading } from './heading.ts';
import type { Pen, TextOptions } from './pen.ts';
import { SMALLEST_TYPE } from './text.ts';

/** The scene's share of the graphic's height, which is greater where little else fits. */
const HEIGHT = { share: 0.36, least: 104, mostShare: 0.62, mostOfWidth: 0.42 };
/** The share of a scene's width and height that is clear sky in every weather. */
const SKY = { width: 0.56, height: 0.74 };
const PLATE_SHARE = 0.46;
const LINE_HEIGHT = 1.2;

export interface SceneFrame {
  /** The panel within its padding. */
  area: Area;
  inks: Inks;
  radius: number;
}

interface Styles {
  title: TextOptions;
  figure: TextOptions;
  place: TextOptions;
  detail: TextOptions;
}

/** The figure with the place and the detail beside it, all standing on `baseline`. */
function drawReading(
  pen: Pen,
  heading: Heading,
  line: { baseline: number; width: number; size: number },
  styles: Styles,
): void {
  const { figure = '', place = '', detail = '' } = heading;
  const { baseline, width, size } = line;
  const figureStyle = { ...styles.figure, role: 'figure', size, maxWidth: width } as const;
  const x = pen.text(figure, { x: 0, y: baseline }, figureStyle).width + size * 0.08;
  const maxWidth = width - x;
  if (maxWidth < 3 * SMALLEST_TYPE) return;

  const type = clamp(size * 0.26, SMALLEST_TYPE, 15);
  const parts = detail.split(' · ');
  while (parts.length > 1 && pen.measure(parts.join(' · '), { size: SMALLEST_TYPE }) > maxWidth)
    parts.pop();
  pen.text(
    place,
    { x, y: baseline - type * 1.35 },
    { ...styles.place, role: 'title', size: type * 1.1, maxWidth },
  );
  pen.text(parts.join(' · '), { x, y: baseline }, { ...styles.detail, size: type, maxWidth });
}

/** The title, and under it the reading, as large as the rest of the box allows. */
function drawWords(pen: Pen, heading: Heading, box: Area, styles: Styles): void {
  const largest = clamp(Math.min(box.width / 14, box.height / 4.6), 12, pen.engraved ? 24 : 21);
  const smallest = { ...styles.title, size: Math.max(SMALLEST_TYPE, largest * 0.8) };
  const lines = pen.wrap(heading.title, box.width, box.height >= 54 ? 2 : 1, smallest);
  const titleSize = lines.length > 1 ? smallest.size : largest;
  const titleHeight = lines.length * titleSize * LINE_HEIGHT;
  const size = clamp(Math.min((box.height - titleHeight - 4) / 0.8, box.width / 4), 0, 68);
  const spare = box.height - titleHeight - size * 0.9;

  // Words keep their distance from the graphic's corner, however the frame stretches.
  pen.pin({ x: 0, y: 0 }, (corner) => {
    corner.pin({ x: box.x, y: box.y + (pen.engraved ? spare / 2 : 0) }, (column) => {
      for (const [index, line] of lines.entries()) {
        const y = titleSize * (0.8 + index * LINE_HEIGHT);
        column.text(line, { x: 0, y }, { ...styles.title, size: titleSize, maxWidth: box.width });
      }
      if (size < 2 * SMALLEST_TYPE) return;
      drawReading(
        column,
        heading,
        { baseline: titleHeight + 4 + size * 0.8, width: box.width, size },
        styles,
      );
    });
  });
}

function drawOnSky(pen: Pen, heading: Heading, size: Size, frame: SceneFrame): void {
  const { area, inks, radius } = frame;
  pen.shapes.push({ type: 'scene', x: 0, y: 0, ...size, radius });
  const width = size.width * SKY.width - area.x;
  const top = area.y * 0.8;
  const ink = { color: pen.colors.pick(inks.text, inks.text) };
  const styles = {
    title: { ...ink, role: 'title' },
    figure: ink,
    place: ink,
    detail: ink,
  } as const;
  // A scene is never mirrored, so its clear sky is on the left in every language.
  const x = pen.locale.direction === 'rtl' ? size.width - area.x - width : area.x;
  drawWords(pen, heading, { x, y: top, width, height: size.height * SKY.height - top }, styles);
}

function drawBesidePlate(pen: Pen, heading: Heading, bottom: number, { area }: SceneFrame): void {
  const { text, accent, muted } = pen.palette;
  const width = Math.round(area.width * PLATE_SHARE);
  const height = bottom - area.y;
  pen.shapes.push({
    type: 'scene',
    x: area.x + area.width - width,
    y: area.y,
    width,
    height,
    radius: 0,
    rule: text,
  });
  const margin = Math.min(12, height * 0.06);
  drawWords(
    pen,
    heading,
    { x: area.x, y: area.y + margin, width: area.width - width - 8, height: height - 2 * margin },
    {
      title: { role: 'aside', color: accent },
      figure: { color: accent },
      place: { capitals: area.width >= 480 },
      detail: { role: 'aside', color: muted },
    },
  );
}

export function drawSceneHeading(
  pen: Pen,
  heading: Heading,
  size: Size,
  frame: SceneFrame,
): DrawnHeading {
  const wanted = Math.max(
    HEIGHT.least,
    Math.min(size.height * HEIGHT.share, size.width * HEIGHT.mostOfWidth),
  );
  const bottom = Math.round(Math.min(wanted, size.height * HEIGHT.mostShare));
  if (pen.engraved) drawBesidePlate(pen, heading, bottom, frame);
  else drawOnSky(pen, heading, { width: size.width, height: bottom }, frame);
  return { bottom: bottom + Math.min(10, frame.area.y * 0.6), showsPlace: true };
}
