import { type NoticeContent, type StripContent, usualSize } from '../content.ts';
import { CAPTION, LINE_HEIGHT } from '../layout/card.ts';
import { skyColor } from '../layout/color.ts';
import { NOTICE, STRIP, unitSize } from '../layout/strip.ts';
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
export function panelCss({ graphic, look }: StripContent | NoticeContent): string {
  const { layout, strip, typeface } = look;
  const whole = unitSize(usualSize(graphic));
  const ruleInset = units(STRIP.ruleInset - CAPTION.heavyRule);
  const rules =
    layout.labels === 'caption'
      ? `& wg-card::before {
          content: ''; position: absolute; inset: ${ruleInset}; pointer-events: none;
          ${doubleRule(layout.rule)};
        }
        & wg-desc { font-style: italic }`
      : `& wg-card { background-image: linear-gradient(${skyColor(look)}, ${strip.ground}) }`;
  return `
    & wg-card {
      --u: min(${share(1 / whole.width, 'cqw')}, ${share(1 / whole.height, 'cqh')});
      position: absolute; inset: 0; overflow: hidden; display: flex; flex-direction: column;
      padding: ${units(STRIP.padding)}; background: ${strip.ground}; color: ${strip.muted};
      font-family: ${SYSTEM_FONTS[typeface]}; line-height: ${LINE_HEIGHT}; font-synthesis: none;
    }
    ${rules}`;
}

export function noticeMarkup(content: NoticeContent): Markup {
  const rules = `${panelCss(content)}
    & wg-desc {
      margin: auto 0; font-size: max(${NOTICE.floor}px, ${share(NOTICE.share, 'cqmin')});
      display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: ${NOTICE.lines};
      overflow: hidden; overflow-wrap: anywhere; text-align: center;
    }`;
  return {
    rules,
    motionCss: '',
    body: `<wg-card>${label('wg-desc', content.graphic.message)}</wg-card>`,
  };
}
