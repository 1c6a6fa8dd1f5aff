import { type Content, type PictureContent, scopeOf, usualSize } from '../content.ts';
import { artworkOf, renamed } from '../files/part.ts';
import { readableHeight, wrappings } from '../layout/strip.ts';
import type { StripWords } from '../text/days.ts';
import { escapeHtml } from '../../core/escape.ts';
import { iconCss, sceneCss } from './card-css.ts';
import { afterArtwork, beforeArtwork } from './card.ts';
import { compiled, share } from './css.ts';
import { type Markup, noticeMarkup } from './panel.ts';
import { stripMarkup } from './strip.ts';

function pictureMarkup(
  { form, graphic, part, look, words }: PictureContent,
  scope: string,
): Markup {
  const artwork = renamed(artworkOf(part), scope);
  const opening = beforeArtwork(form, `aria-label="${escapeHtml(words.name)}"`);
  return {
    rules: form === 'icon' ? iconCss(look) : sceneCss(look, part.inks),
    motionCss: graphic.motion ? artwork.motionCss : '',
    body: opening + artwork.markup + afterArtwork(words, look),
  };
}

function markupOf(content: Content, scope: string): Markup {
  if (content.form === 'strip') return stripMarkup(content);
  return content.form === 'notice' ? noticeMarkup(content) : pictureMarkup(content, scope);
}

/** A strip grows taller as its days wrap into rows. */
function stripHeights(words: StripWords): string {
  const atLeast = (rows: number): string =>
    `& wg-frame { min-height: ${readableHeight(words, rows)}px }`;
  const wrapped = wrappings(words.days.length).map(
    ({ rows, under }) => `@container (width<${under}px) { ${atLeast(rows)} }`,
  );
  return atLeast(1) + wrapped.join('');
}

/** The kind's shape, and a guard against what the page's own rules most often set. */
function frameCss(content: Content): string {
  const { width, height } = usualSize(content.graphic);
  const { layout } = content.look;
  const rounded = layout.labels === 'overlay' && content.form !== 'icon';
  return `
    & wg-frame {
      all: initial; display: block; position: relative; container-type: size; visibility: inherit;
      width: 100%; aspect-ratio: ${width}/${height};
    }
    & :where(wg-frame :not(svg, svg *), svg[role]) { all: revert }
    & wg-card { border-radius: ${rounded ? share(layout.cornerRadius, 'cqmin') : 0} }
    ${content.form === 'strip' ? stripHeights(content.words) : ''}`;
}

/** Its rules reach nothing outside it, and its ids are its own. */
export function renderFragment(content: Content): string {
  const scope = scopeOf(content.graphic);
  const { rules, motionCss, body } = markupOf(content, scope);
  const root = `.${scope}{width:100%;container-type:inline-size}`;
  const css = root + compiled(frameCss(content) + rules, `.${scope}`) + motionCss;
  const language = `lang="${escapeHtml(content.graphic.lang)}" dir="${content.words.direction}"`;
  return `<div class="${scope}" ${language}><style>${css}</style><wg-frame>${body}</wg-frame></div>`;
}
