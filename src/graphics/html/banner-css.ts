// What changes in a frame that is a banner. The names are those of card-css.ts.
import type { Look, OverlayLayout } from '../../core/look.ts';
import { BANNER, type MIN_HEIGHT } from '../layout/card.ts';
import { fittedSize, share, units } from './css.ts';

const IS_BANNER = `(aspect-ratio>${BANNER.aspect})`;
const UNIT = `--u: min(${share(BANNER.ofWidth, 'cqw')}, ${share(BANNER.ofHeight, 'cqh')})`;

/** `--w` is the room of the whole row. The names stand between two spacers, which centre them. */
function rowCss(width: string): string {
  const { inset, gap, temperatureShare, type } = BANNER;
  const namesShare = Number((1 - temperatureShare).toFixed(2));
  return `
    & wg-card wg-text {
      ${UNIT}; --l: 1;
      --w: calc(${width} - var(--u)*${inset});
      --r: calc(var(--w)*${namesShare} - var(--u)*${gap}); max-width: var(--w);
      display: grid; grid-template: 1fr auto auto auto 1fr/auto minmax(0, 1fr); gap: 0 ${units(gap)};
    }
    & wg-temp {
      --r: calc(var(--w)*${temperatureShare}); grid-area: 1/1/6; align-self: center;
      ${fittedSize(type.temperature)}; max-width: var(--r);
    }
    & wg-city { grid-area: 2/2; ${fittedSize(type.city)} }
    & wg-desc { grid-area: 3/2; ${fittedSize(type.description)} }
    & wg-more { grid-area: 4/2; ${fittedSize(type.details)}; margin: 0 }`;
}

function overlayCss({ bannerZone }: OverlayLayout): string {
  const top = `${BANNER.top}cqh`;
  return `
    & wg-text { top: ${top}; left: ${units(BANNER.inset)}; height: calc(${share(bannerZone.height, 'cqh')} - ${top}) }
    ${rowCss(share(bannerZone.width, 'cqw'))}`;
}

/** The caption moves beside the plate. A credit that has no caption stays below. */
function captionCss(): string {
  const { captionWidth, widestCaption, inset } = BANNER;
  const width = `min(${share(captionWidth, 'cqw')}, var(--u)*${widestCaption})`;
  return `
    & wg-card { display: grid; grid-template: minmax(0, 1fr) auto auto/auto minmax(0, 1fr) }
    & wg-plate { grid-area: 1/2/3 }
    & wg-plate+wg-foot { grid-area: 3/2 }
    & wg-text:nth-child(2), & wg-foot:nth-child(3) {
      ${UNIT}; margin: 0 ${units(inset * 0.7)};
      width: calc(${width} - var(--u)*${inset});
    }
    & wg-text+wg-foot { --r: 30cqw; grid-area: 2/1 }
    ${rowCss(width)}`;
}

/** It must follow the rules for short frames, since a banner keeps more of its labels. */
export function bannerCss({ layout }: Look): string {
  const { minHeight } = BANNER;
  const within = (label: keyof typeof MIN_HEIGHT, rule: string): string =>
    `@container ${IS_BANNER} and (height>=${minHeight[label]}px) { ${rule} }`;
  return `
    @container ${IS_BANNER} { ${layout.labels === 'overlay' ? overlayCss(layout) : captionCss()} }
    ${within('wrapping', '& wg-card wg-text { --l: 2 }')}
    ${within('details', '& wg-card wg-more { display: block }')}
    ${within('description', '& wg-card wg-desc { display: -webkit-box }')}`;
}
