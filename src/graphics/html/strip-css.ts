import type { StripContent } from '../content.ts';
import { rangeColors } from '../layout/color.ts';
import { DAY, DROP_SIZE, LONG_STRIP, partThresholds, STRIP, wrappings } from '../layout/strip.ts';
import { CAPITALS_CSS } from './card-css.ts';
import { length, ONE_LINE, share, units } from './css.ts';
import { FIT_CSS } from './fit.ts';
import { panelCss } from './panel.ts';

function headingCss({ look, words }: StripContent): string {
  const cityShare = words.temperature || words.description ? STRIP.cityShare : 1;
  const fitted = `${share(cityShare * 0.9, 'cqw')}/var(--n)`;
  return `
    & wg-text {
      display: flex; align-items: baseline; gap: .5em; font-size: ${length(STRIP.heading)};
      margin-bottom: ${length(STRIP.rowGap)};
    }
    & wg-text>*, & wg-note { ${ONE_LINE} }
    & wg-city {
      flex: none; max-width: ${share(cityShare, '%')}; color: ${look.strip.text}; font-weight: 600;
      font-size: clamp(${length(STRIP.subheading)}, ${fitted}, 1em);
    }
    & wg-temp { flex: none; max-width: ${share(STRIP.temperatureShare, '%')}; color: ${look.strip.accent} }
    & wg-desc { font-size: ${length(STRIP.subheading)} }
    & wg-note {
      flex: none; position: relative; top: ${units(STRIP.smallPrintDrop)}; text-align: end;
      font-size: ${length(STRIP.smallPrint)};
    }
    & a { color: inherit }
    @container (height<${STRIP.headingMinHeight}px) { & wg-text { display: none } }`;
}

/** The first day of each row has no divider: it lies outside the grid, which clips it. */
function gridCss({ look, words }: StripContent): string {
  const days = words.days.length;
  const columns = (rows: number): string =>
    `& wg-days { grid-template-columns: repeat(${Math.ceil(days / rows)}, 1fr) }`;
  const squarish = `@container (aspect-ratio<${LONG_STRIP.shape}) { ${columns(2)} }`;
  const narrow = wrappings(days).map(
    ({ rows, under }) => `@container (width<${under}px) { ${columns(rows)} }`,
  );
  const side = words.direction === 'rtl' ? 1 : -1;
  return `
    & wg-days {
      flex: 1; display: grid; grid-auto-rows: 1fr; gap: ${length(STRIP.rowGap)} 0; overflow: hidden;
    }
    ${columns(1)} ${days > LONG_STRIP.days ? squarish : ''} ${narrow.join('')}
    & wg-day {
      container-type: size; display: flex; flex-direction: column; align-items: center;
      justify-content: center; box-shadow: ${side}px 0 ${look.strip.track};
    }`;
}

function dayCss({ look, words }: StripContent): string {
  const { text, accent, wet } = look.strip;
  const { weekday, date, icon, high, low, chance } = DAY.parts;
  const givingWay = partThresholds(words.days).map(
    ([part, height]) => `@container (height<${height}px) { & wg-day wg-${part} { display: none } }`,
  );
  return `
    & wg-day>* {
      --u: min(${share(1 / DAY.unit.width, 'cqw')}, ${share(1 / DAY.unit.height, 'cqh')});
      flex: none; max-width: 100%; ${ONE_LINE};
    }
    & wg-weekday {
      font-size: clamp(${DAY.smallestType}px, 110cqw/var(--n), ${length(weekday)});
      line-height: calc(${length(weekday)}*${DAY.lineHeight}); font-weight: 600; color: ${text};
    }
    & wg-date { font-size: ${length(date)} }
    & wg-icon {
      display: grid; place-items: center; position: relative; font-size: ${length(high)};
      width: ${length(icon)}; height: ${length(icon)};
    }
    & svg { position: absolute; inset: 0; width: 100%; height: 100% }
    & wg-high { font-size: ${length(high)}; font-weight: 600; color: ${accent} }
    & wg-low { font-size: ${length(low)} }
    & wg-chance { font-size: ${length(chance)} }
    & .wg-wet { color: ${wet} }
    & wg-chance::before {
      content: ''; display: inline-block; width: ${DROP_SIZE}em; height: ${DROP_SIZE}em;
      margin: 0 .2em; border-radius: 0 50% 50%; rotate: 45deg; background: currentColor;
    }
    ${givingWay.join('')}`;
}

function barCss({ look, words }: StripContent): string {
  const { track } = look.strip;
  const ranges = words.days.map(({ range }, index) => {
    if (!range) return '';
    const end = (place: number): string => `calc((100% - var(--w))*${place.toFixed(3)})`;
    return `& wg-day:nth-child(${index + 1}) wg-bar::before {
      content: ''; position: absolute; inset: ${end(1 - range.to)} 0 ${end(range.from)};
      background: linear-gradient(${rangeColors(look, range).join()});
      border-radius: inherit;
    }`;
  });
  return `
    & wg-bar {
      --w: ${length(DAY.barWidth)}; flex: 1; position: relative; width: var(--w);
      margin: ${units(DAY.barMargin)} 0; background: ${track};
      border-radius: ${look.layout.labels === 'overlay' ? 'var(--w)' : 0};
    }
    ${ranges.join('')}`;
}

export function stripCss(content: StripContent): string {
  const sections = [headingCss, gridCss, dayCss, barCss].map((section) => section(content));
  return panelCss(content) + sections.join('') + FIT_CSS + CAPITALS_CSS;
}
