import type { NoticeContent } from '../content.ts';
import { LINE_HEIGHT } from '../layout/card.ts';
import type { Size } from '../layout/size.ts';
import { NOTICE } from '../layout/strip.ts';
import { DASH } from '../text/locale.ts';
import { panel } from './grounds.ts';
import { column, lettering, type Run, type Sheet } from './sheet.ts';

/** Under this width in pixels, a dash stands for the message. */
const WORDS_MIN_WIDTH = 72;

export function noticeSheet(content: NoticeContent, size: Size): Sheet {
  const { ground, area } = panel(content, size);
  const type = Math.max(NOTICE.floor, Math.min(size.width, size.height) * NOTICE.share);
  const run: Run = {
    text: size.width < WORDS_MIN_WIDTH ? DASH : content.graphic.message,
    role: 'aside',
    color: content.look.strip.muted,
    size: type,
    lines: Math.max(1, Math.min(NOTICE.lines, Math.floor(area.height / type / LINE_HEIGHT))),
    align: 'center',
  };
  return { ...size, ground, fixedText: lettering(area, column({ justifyContent: 'center' }, run)) };
}
