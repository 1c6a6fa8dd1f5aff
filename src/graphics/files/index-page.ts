import { conditionName } from '../../languages/index.ts';
import { MANIFEST_FILE } from './manifest.ts';
import { CODES, type PictureId, sceneryPagePath, svgPath } from './paths.ts';
import { CARD_SIZE } from '../layout/card.ts';
import { escapeHtml } from '../../core/escape.ts';

const STYLE = `
  :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
  body { max-width: 90rem; margin: 0 auto; padding: 2rem clamp(1rem, 4vw, 3rem) }
  h1 { margin: 0; font-size: 2.5rem; letter-spacing: -.02em }
  h2 { margin: 3rem 0 1rem }
  p { max-width: 44rem }
  nav { display: flex; flex-wrap: wrap; gap: .5rem }
  nav a { padding: .3rem 1rem; border: 1px solid #8888; border-radius: 2rem; color: inherit; text-decoration: none }
  ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(26rem, 100%), 1fr)); gap: 2rem; padding: 0 }
  li { display: grid; grid-template-columns: 1fr 1fr; gap: .5rem; content-visibility: auto; contain-intrinsic-height: 12rem }
  img { display: block }
  li > a img { width: 100%; height: auto }
  li p { grid-column: 1/3; display: flex; align-items: center; gap: .6rem; margin: 0 }
  li p span { flex: 1 }
  b { font-size: 1.3rem; font-variant-numeric: tabular-nums }`;

const ICON = { width: 40, height: 40 };

export interface Section {
  theme: string;
  /** The name of the scenery that it shows, if not the default. */
  shown?: string;
  /** The names of the sceneries that have a page of their own. */
  others?: readonly string[];
}

function picture(subject: PictureId, scenery?: string): string {
  const { width, height } = subject.drawing === 'icon' ? ICON : CARD_SIZE;
  const when = subject.night ? 'at night' : 'by day';
  const alt = escapeHtml(`${conditionName(subject.code, 'en')} ${when}, ${subject.drawing}`);
  const path = svgPath(subject, subject.drawing === 'scene' ? scenery : undefined);
  return `<a href="${path}"><img src="${path}" alt="${alt}" width="${width}" height="${height}" loading="lazy"></a>`;
}

function entry({ theme, shown }: Section, code: number): string {
  const pair = (drawing: PictureId['drawing']): string =>
    [false, true].map((night) => picture({ theme, drawing, code, night }, shown)).join('');
  const name = `<b>${code}</b> <span>${escapeHtml(conditionName(code, 'en'))}</span>`;
  return `<li>${pair('scene')}<p>${name}${pair('icon')}</p></li>`;
}

function section(content: Section): string {
  const { theme, shown, others = [] } = content;
  const entries = CODES.map((code) => entry(content, code));
  const links = others.map((name) => `<a href="${sceneryPagePath(theme, name)}">${name}</a>`);
  const nav =
    links.length > 0 ? `<nav aria-label="Sceneries of ${theme}">${links.join('')}</nav>` : '';
  return `<h2 id="${theme}">${shown ? `${theme}, ${shown}` : theme}</h2>${nav}\n<ul>\n${entries.join('\n')}\n</ul>`;
}

/** Shows every exported picture. It has no script, and its links are relative. */
export function indexPage(sections: readonly Section[]): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Weatherglass graphics</title>
<style>${STYLE}</style>
<header>
<h1>Weatherglass graphics</h1>
<p>Every WMO weather code by day and by night, as a scene and as an icon. Link to one as
<code>THEME/scene/63-night.svg</code> or <code>THEME/icon/63-day.svg</code>.
The <a href="${MANIFEST_FILE}">manifest</a> gives each file's size and SHA-256.</p>
<nav>${sections.map(({ theme }) => `<a href="#${theme}">${theme}</a>`).join('')}</nav>
</header>
<main>
${sections.map(section).join('\n')}
</main>
`;
}
