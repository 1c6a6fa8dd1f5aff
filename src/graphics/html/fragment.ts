// A fragment stands in any page beside others: its rules reach nothing outside it, and its ids are its own.
import { escapeHtml } from '../../core/escape.ts';
import { type ChartContent, type Common, type PictureContent, scopeOf } from '../content.ts';
import type { Library } from '../files/library.ts';
import { artworkOf, renameArtwork } from '../files/part.ts';
import { usualPictureSize } from '../layout/card.ts';
import type { Size } from '../layout/size.ts';
import { iconCss, sceneCss } from './card-css.ts';
import { afterArtwork, beforeArtwork } from './card.ts';
import { chartMarkup } from './chart.ts';
import { compileCss, KEEP_COLORS } from './css.ts';
import { optionsCss } from './options-css.ts';

/** The kind's shape, and a guard against what the page's own rules most often set. */
function frameCss({ width, height }: Size): string {
  return `
    & wg-frame {
      all: initial; display: block; position: relative; container-type: size; visibility: inherit;
      width: 100%; aspect-ratio: ${width}/${height}; ${KEEP_COLORS};
    }
    & :where(wg-frame :not(svg, svg *)) { all: revert }`;
}

/** Without container queries, labels keep the size that they have on a small card. */
const FIXED_LABELS_CSS = `
  @supports not (width:1cqw) {
    & wg-card { --u: .7px }
    & wg-text, & wg-temp, & wg-foot { --r: 150px }
  }`;

function wrap({ locale }: Common, scope: string, css: string, body: string): string {
  const root = `.${scope}{width:100%;container-type:inline-size}`;
  const language = `lang="${escapeHtml(locale.lang)}" dir="${locale.direction}"`;
  return `<div class="${scope}" ${language}><style>${root}${css}</style><wg-frame>${body}</wg-frame></div>`;
}

export function pictureFragment(content: PictureContent): string {
  const { common, picture, part, look } = content;
  const scope = scopeOf(common);
  const artwork = renameArtwork(artworkOf(part), scope);
  const rules = [
    frameCss(usualPictureSize(picture.drawing)),
    '& :where(svg[role]) { all: revert }',
    picture.drawing === 'icon' ? iconCss(look) : sceneCss(look, part.inks) + FIXED_LABELS_CSS,
    optionsCss(content, look.layout.labels === 'overlay' ? 'round' : undefined),
  ];
  const motionCss = common.presentation.motion ? artwork.motionCss : '';
  const opening = beforeArtwork(picture.drawing, `aria-label="${escapeHtml(common.name)}"`);
  const body = opening + artwork.markup + afterArtwork(content);
  return wrap(common, scope, compileCss(rules.join(''), `.${scope}`) + motionCss, body);
}

/** In a narrow column a chart is as high as an image of that width would be. */
function narrowHeightsCss({ chart }: ChartContent): string {
  const widths = [...new Set(chart.frames.map(({ width }) => width))].sort((a, b) => a - b);
  const rules = widths.map((width, index) => {
    const height = `& wg-frame { min-height: ${chart.size({ width }).height}px }`;
    return index === 0 ? height : `@container (min-width:${width}px) { ${height} }`;
  });
  return rules.join('');
}

export function chartFragment(content: ChartContent, library: Library): string {
  const scope = scopeOf(content.common);
  const { css, body } = chartMarkup(content, library, 'fragment', scope);
  const rules = `${frameCss(content.chart.size({}))} ${narrowHeightsCss(content)}
    & :where(wg-chart > svg, wg-chart ~ svg, wg-chart a) { all: revert }`;
  return wrap(content.common, scope, compileCss(rules, `.${scope}`) + css, body);
}
