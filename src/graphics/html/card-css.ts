// Elements have names of their own, which the rules of a page round a fragment do not match.
// `--u` is the card's unit, `--r` a label's room, `--n` its width in ems and `--l` its lines.
import type { CaptionLayout, Inks, Look, OverlayLayout } from '../../core/look.ts';
import {
  CAPITALS,
  CAPTION,
  CREDIT_BACKING,
  CREDIT_SIZE,
  LINE_HEIGHT,
  MIN_HEIGHT,
  OVERLAY,
  TEMPERATURE_LINE_HEIGHT,
  unitShares,
} from '../layout/card.ts';
import { bannerCss } from './banner-css.ts';
import { fittedSize, length, ONE_LINE, share, SYSTEM_FONTS, units } from './css.ts';
import { FIT_CSS } from './fit.ts';

const CAPITALS_CSS = `& .wg-caps { text-transform: uppercase; letter-spacing: ${CAPITALS.tracking}em }`;

const BADGE = `padding: .1em .6em; border-radius: 1em; color: #fff; background: ${CREDIT_BACKING}`;

/** A print's two rules, as the border and the outline of one box. */
function doubleRule(color: string): string {
  const line = (size: number): string => length({ size, floor: 1 });
  return `
    border: ${line(CAPTION.heavyRule)} solid ${color};
    outline: ${line(CAPTION.fineRule)} solid ${color}99; outline-offset: ${line(CAPTION.ruleGap)}`;
}

function sharedCss(look: Look, inks: Inks): string {
  const [ofWidth, ofHeight] = unitShares(look.layout);
  return `
    & wg-card {
      --u: min(${share(ofWidth, 'cqw')}, ${share(ofHeight, 'cqh')}); --l: 2;
      position: absolute; inset: 0; overflow: hidden; color: ${inks.text};
      font: ${length(CREDIT_SIZE)}/${LINE_HEIGHT} ${SYSTEM_FONTS[look.typeface]};
    }
    & svg { position: absolute; inset: 0; width: 100%; height: 100% }
    & wg-text { text-align: left }
    & wg-text[dir] { text-align: right }
    & wg-text>* {
      display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: var(--l);
      overflow: hidden; overflow-wrap: anywhere;
    }
    & wg-temp { color: ${inks.accent}; line-height: ${TEMPERATURE_LINE_HEIGHT} }
    & .wg1, & wg-note, & wg-more>* { ${ONE_LINE} }
    & .wg1 { display: block }
    & a { color: inherit }
    ${FIT_CSS}`;
}

const SHORT_FRAME_CSS = `
  @container (height<${MIN_HEIGHT.wrapping}px) { & wg-text { --l: 1 } }
  @container (height<${MIN_HEIGHT.details}px) { & wg-card wg-more { display: none } }
  @container (height<${MIN_HEIGHT.description}px) { & wg-card wg-desc { display: none } }`;

function overlayCss({ zone }: OverlayLayout): string {
  const { inset, top, detailsGap, type } = OVERLAY;
  return `
    & wg-text {
      --r: calc(${share(zone.width, 'cqw')} - var(--u)*${inset});
      position: absolute; top: ${units(top)}; left: ${units(inset)}; max-width: var(--r);
    }
    & wg-city { ${fittedSize(type.city)}; font-weight: 600 }
    & wg-temp { ${fittedSize(type.temperature)}; font-weight: 300 }
    & wg-desc { ${fittedSize(type.description)} }
    & wg-more { ${fittedSize(type.details)}; margin-top: ${units(detailsGap)} }
    & wg-note { position: absolute; right: 1em; bottom: .6em; max-width: 80%; ${BADGE} }`;
}

/** The city and the description stand between two spacers, which centre them on the temperature. */
function captionCss({ paper, rule }: CaptionLayout): string {
  const { margin, heavyRule, above, below, gap, temperatureShare, type } = CAPTION;
  return `
    & wg-card {
      display: flex; flex-direction: column; padding: ${units(margin - heavyRule)};
      background: ${paper}; font-synthesis: none;
    }
    & wg-plate { position: relative; flex: 1; ${doubleRule(rule)} }
    & wg-plate+* { margin-top: ${length({ size: above - heavyRule, floor: 3 })} }
    & wg-plate~:last-child { margin-bottom: ${units(below - margin + 1)} }
    & wg-text {
      --r: 58cqw; display: grid; grid-template: 1fr auto auto 1fr/minmax(0, 1fr) auto;
      gap: 0 ${units(gap)};
    }
    & wg-city { grid-area: 2/1; ${fittedSize(type.city)}; font-weight: 500 }
    ${CAPITALS_CSS}
    & wg-desc { grid-area: 3/1; ${fittedSize(type.description)}; font-style: italic }
    & wg-temp {
      --r: ${share(temperatureShare, 'cqw')}; grid-area: 1/2/5; align-self: center;
      ${fittedSize(type.temperature)}; font-weight: 500; max-width: var(--r);
    }
    & wg-foot { --r: 90cqw; display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 1em }
    & wg-more { ${fittedSize(type.details)}; ${ONE_LINE} }
    & wg-note { margin-inline-start: auto }`;
}

/** The rules of a `card` and a `visual`, before `compileCss`. */
export function sceneCss(look: Look, inks: Inks): string {
  const { layout } = look;
  const own = layout.labels === 'overlay' ? overlayCss(layout) : captionCss(layout);
  return sharedCss(look, inks) + own + SHORT_FRAME_CSS + bannerCss(look);
}

export function iconCss(look: Look): string {
  const size = `max(${CREDIT_SIZE.floor}px, ${share(CREDIT_SIZE.ofIcon, 'cqmin')})`;
  return `
    & wg-card { position: absolute; inset: 0; display: flex; flex-direction: column }
    & wg-foot { display: contents }
    & wg-plate { position: relative; flex: 1 }
    & svg { position: absolute; inset: 0; width: 100%; height: 100% }
    & wg-note {
      font: ${size}/${LINE_HEIGHT} ${SYSTEM_FONTS[look.typeface]}; align-self: center;
      max-width: calc(100% - 1.2em); ${ONE_LINE}; ${BADGE};
    }
    & a { color: inherit }`;
}
