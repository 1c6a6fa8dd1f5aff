// What changes in a frame that is a banner. The names are those of card-css.ts.
import type { Look, OverlayLayout } from '../../core/look.ts';
import { BANNER } from '../layout/card.ts';
import { fittedSize, share, units } from './css.ts';

const IS_BANNER = `@container (min-aspect-ratio:${BANNER.shape.width}/${BANNER.shape.height})`;

/** `--w` is the room of the whole row. The names stand between two spacers, which centre them. */
function rowCss(width: string): string {
  const { inset, temperatureShare, type } = BANNER;
  return `
    & wg-plate~* {
      --u: min(${share(BANNER.ofWidth, 'cqw')}, ${share(BANNER.ofHeight, 'cqh')});
      --w: calc(${width} - var(--u)*${inset});
      --r: calc(var(--w)*${BANNER.namesShare});
    }
    & wg-text { --l: 1; grid-template: 1fr auto auto auto 1fr/auto minmax(0, 1fr) }
    & wg-city { grid-area: 2/2; ${fittedSize(type.city)} }
    & wg-desc { grid-area: 3/2; ${fittedSize(type.description)} }
    & wg-temp { --r: calc(var(--w)*${temperatureShare}); grid-area: 1/1/6; ${fittedSize(type.temperature)} }
    & wg-more { ${fittedSize(type.details)} }`;
}

function overlayCss({ bannerZone }: OverlayLayout): string {
  const height = share(bannerZone.height - BANNER.top, 'cqh');
  return `
    & wg-text {
      top: ${share(BANNER.top, 'cqh')}; left: ${units(BANNER.inset)}; height: ${height};
      max-width: var(--w); display: grid; gap: 0 ${units(BANNER.gap)};
    }
    & wg-temp { align-self: center; max-width: var(--r) }
    & wg-more { grid-area: 4/2; margin: 0 }
    ${rowCss(share(bannerZone.width, 'cqw'))}`;
}

/** The caption moves beside the plate. A credit that has no caption stays below. */
function captionCss(): string {
  const { captionWidth, widestCaption, gap } = BANNER;
  return `
    & wg-card { display: grid; grid-template: 1fr auto auto/auto minmax(0, 1fr) }
    & wg-plate { grid-area: 1/2/3 }
    & wg-plate+wg-foot { grid-area: 3/2 }
    & wg-text:nth-child(2), & wg-foot:nth-child(3) { margin: 0 ${units(gap)}; width: var(--w) }
    ${rowCss(`min(${share(captionWidth, 'cqw')}, var(--u)*${widestCaption})`)}`;
}

/** It must follow the rules for short frames, since a banner keeps more of its labels. */
export function bannerCss({ layout }: Look): string {
  const { details, description } = BANNER.minHeight;
  return `
    ${IS_BANNER} { ${layout.labels === 'overlay' ? overlayCss(layout) : captionCss()} }
    ${IS_BANNER} and (height>=${details}px) { & wg-text { --l: 2 } & wg-card wg-more { display: block } }
    ${IS_BANNER} and (height>=${description}px) { & wg-card wg-desc { display: -webkit-box } }`;
}
