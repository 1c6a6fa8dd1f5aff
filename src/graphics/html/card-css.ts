// Elements have names of their own, which the rules of a page round a fragment do not match.
// `--u` is the card's unit, `--r` a label's room, `--n` its width in ems and `--l` its lines.
import type { CaptionLayout, Inks, Look, OverlayLayout } from '../../core/look.ts';
import {
  CAPTION,
  CREDIT_BACKING,
  CREDIT_SIZE,
  LINE_HEIGHT,
  MIN_HEIGHT,
  OVERLAY,
  TEMPERATURE_LINE_HEIGHT,
  type TypeSize,
  unitShares,
} from '../layout/card.ts';
import { share, SYSTEM_FONTS } from './css.ts';
import { FIT_CSS } from './fit.ts';

function sized({ largest, smallest, floor }: TypeSize): string {
  return `font-size: max(${floor}px, clamp(${smallest}em, var(--r)/var(--n), ${largest}em))`.replace(
    /([\d.]+)em/g,
    'var(--u)*$1',
  );
}

function units(count: number): string {
  return `calc(var(--u)*${count})`;
}

const CREDIT_FONT = `font-size: max(${CREDIT_SIZE.floor}px, var(--u)*${CREDIT_SIZE.size})`;
const ONE_LINE = 'overflow: hidden; white-space: nowrap; text-overflow: ellipsis';

function sharedCss(look: Look, inks: Inks): string {
  const [ofWidth, ofHeight] = unitShares(look.layout);
  return `
    & wg-card {
      --u: min(${share(ofWidth, 'cqw')}, ${share(ofHeight, 'cqh')}); --l: 2;
      position: absolute; inset: 0; overflow: hidden; color: ${inks.text};
      font: 1px/${LINE_HEIGHT} ${SYSTEM_FONTS[look.typeface]};
    }
    & svg { position: absolute; width: 100%; height: 100% }
    & wg-text>* {
      display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: var(--l);
      overflow: hidden; overflow-wrap: anywhere;
    }
    & wg-temp { color: ${inks.accent}; line-height: ${TEMPERATURE_LINE_HEIGHT} }
    & .wg-one { display: block; ${ONE_LINE} }
    & a { color: inherit }
    ${FIT_CSS}`;
}

const SHORT_FRAME_CSS = `
  @container (height<${MIN_HEIGHT.wrapping}px) { & wg-text { --l: 1 } }
  @container (height<${MIN_HEIGHT.details}px) { & wg-text wg-more { display: none } }
  @container (height<${MIN_HEIGHT.description}px) { & wg-text wg-desc { display: none } }`;

function overlayCss({ zone, cornerRadius }: OverlayLayout): string {
  const { inset, type } = OVERLAY;
  return `
    & wg-card { border-radius: ${share(cornerRadius, 'cqmin')} }
    & wg-text {
      --r: calc(${share(zone.width, 'cqw')} - var(--u)*${inset});
      position: absolute; top: ${units(inset - 4)}; left: ${units(inset)}; max-width: var(--r);
      text-align: left;
    }
    & wg-text[dir] { text-align: right }
    & wg-city { ${sized(type.city)}; font-weight: 600 }
    & wg-temp { ${sized(type.temperature)}; font-weight: 300 }
    & wg-desc { ${sized(type.description)} }
    & wg-more { ${sized(type.details)}; margin-top: ${units(4)} }
    & wg-more bdi { white-space: nowrap }
    & wg-note {
      ${CREDIT_FONT}; position: absolute; right: 1em; bottom: .7em; max-width: 80%;
      padding: .1em .7em; border-radius: 1em; color: #fff; background: ${CREDIT_BACKING};
    }`;
}

function captionCss({ paper, rule }: CaptionLayout): string {
  const { margin, ruleGap, gap, tracking, temperatureShare, type } = CAPTION;
  return `
    & wg-card {
      display: flex; flex-direction: column; padding: ${units(margin + ruleGap)};
      background: ${paper}; font-synthesis: none; font-variant-numeric: lining-nums;
    }
    & wg-plate {
      position: relative; flex: 1; border: max(1px, var(--u)*1.6) solid ${rule};
      outline: max(1px, var(--u)*.6) solid ${rule}99; outline-offset: max(1px, var(--u)*${ruleGap - 1});
    }
    & wg-text {
      --r: 58cqw; display: grid; grid-template: 1fr auto auto 1fr / minmax(0, 1fr) auto;
      margin: ${units(ruleGap + 4)} 0 ${units(-8)}; text-align: left;
    }
    & wg-text[dir] { text-align: right }
    & wg-city { grid-area: 2/1; ${sized(type.city)}; font-weight: 500 }
    & .wg-caps { text-transform: uppercase; letter-spacing: ${tracking}em }
    & wg-desc { grid-area: 3/1; ${sized(type.description)}; font-style: italic }
    & wg-temp {
      --r: ${share(temperatureShare, 'cqw')}; grid-area: 1/2/5; align-self: center;
      ${sized(type.temperature)}; font-weight: 500; max-width: var(--r); margin-inline-start: ${units(gap)};
    }
    & wg-more { grid-area: 5/1/6/3; ${sized(type.details)} }
    & wg-more bdi { white-space: nowrap }
    & wg-note { ${CREDIT_FONT}; flex: none; margin: ${units(8)} 0 ${units(-9)}; text-align: end }`;
}

/** The rules of a `card` and a `visual`, before `compiled`. */
export function sceneCss(look: Look, inks: Inks): string {
  const { layout } = look;
  const own = layout.labels === 'overlay' ? overlayCss(layout) : captionCss(layout);
  return sharedCss(look, inks) + own + SHORT_FRAME_CSS;
}

export function iconCss(look: Look): string {
  return `
    & wg-card { position: absolute; inset: 0; display: flex; flex-direction: column }
    & wg-plate { position: relative; flex: 1 }
    & svg { position: absolute; width: 100%; height: 100% }
    & wg-note {
      font: max(${CREDIT_SIZE.floor}px, 5cqmin)/${LINE_HEIGHT} ${SYSTEM_FONTS[look.typeface]};
      align-self: center; max-width: 88%; padding: .1em .5em; border-radius: 1em; ${ONE_LINE};
      color: #fff; background: ${CREDIT_BACKING};
    }
    & a { color: inherit }`;
}
