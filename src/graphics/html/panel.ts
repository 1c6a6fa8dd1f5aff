import type { Look } from '../../core/look.ts';
import type { NoticeContent } from '../content.ts';
import { CAPTION, LINE_HEIGHT } from '../layout/card.ts';
import { NOTICE, STRIP } from '../layout/strip.ts';
import { doubleRule } from './card-css.ts';
import { label } from './card.ts';
import { share, SYSTEM_FONTS, units } from './css.ts';

/** What goes into a page or a fragment. `rules` is CSS before `compiled`. */
export interface Markup {
  rules: string;
  motionCss: string;
  body: string;
}

/** The ground of a strip or a notice. */
export function panelCss({ layout, strip, typeface }: Look): string {
  const ruleInset = units(STRIP.ruleInset - CAPTION.heavyRule);
  const rules =
    layout.labels === 'caption'
      ? `& wg-card::before {
          content: ''; position: absolute; inset: ${ruleInset}; pointer-events: none;
          ${doubleRule(layout.rule)};
        }
        & wg-desc { font-style: italic }`
      : '';
  return `
    & wg-card {
      --u: min(${share(1 / STRIP.unit.width, 'cqw')}, ${share(1 / STRIP.unit.height, 'cqh')});
      position: absolute; inset: 0; overflow: hidden; display: flex; flex-direction: column;
      padding: ${units(STRIP.padding)}; background: ${strip.ground}; color: ${strip.muted};
      font-family: ${SYSTEM_FONTS[typeface]}; line-height: ${LINE_HEIGHT}; font-synthesis: none;
    }
    ${rules}`;
}

export function noticeMarkup({ look, words }: NoticeContent): Markup {
  const rules = `${panelCss(look)}
    & wg-desc {
      margin: auto 0; font-size: max(${NOTICE.floor}px, ${share(NOTICE.share, 'cqmin')});
      display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: ${NOTICE.lines};
      overflow: hidden; overflow-wrap: anywhere; text-align: center;
    }`;
  return { rules, motionCss: '', body: `<wg-card>${label('wg-desc', words.name)}</wg-card>` };
}
