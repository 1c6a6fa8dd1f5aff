import type { Chart } from '../graphics/content.ts';
import { drawMessage } from '../graphics/drawing/heading.ts';
import { SMALLEST_TYPE } from '../graphics/drawing/text.ts';
import { DASH } from '../languages/numbers.ts';
import { sizeOf } from './graphic.ts';
import type { Spec } from './kind.ts';

/** Under this width in pixels, a dash stands for the message. */
const WORDS_FROM_WIDTH = 68;
/** The type, as a share of the shorter side. */
const TYPE_SHARE = 0.07;

const FRAMES = [
  { width: 32, height: 32 },
  { width: 96, height: 48 },
  { width: 240, height: 200 },
];

/** A quiet message in the shape of the graphic that could not be made. */
export function noticeChart(spec: Spec, message: string): Chart {
  return {
    heading: undefined,
    size: (asked) => sizeOf(spec, asked),
    frames: FRAMES,
    smallest: { width: 0, height: 0 },
    draw(size, pen) {
      const type = Math.max(SMALLEST_TYPE, Math.min(size.width, size.height) * TYPE_SHARE);
      const text = size.width < WORDS_FROM_WIDTH ? DASH : message;
      drawMessage(pen, text, size, { size: type, role: 'aside', color: pen.palette.muted });
    },
  };
}
