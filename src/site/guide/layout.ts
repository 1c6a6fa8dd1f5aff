import { Marked, type Token, type Tokens } from 'marked';

const LANGUAGE_LABELS: Record<string, string> = {
  sh: 'Shell',
  js: 'JavaScript',
  python: 'Python',
};

export interface Heading {
  id: string;
  depth: number;
  html: string;
}

export type GuideBlock =
  | ({ type: 'heading' } & Heading)
  | { type: 'code'; code: string; label: string }
  | { type: 'html'; html: string };

export interface GuideLayout {
  titleHtml: string;
  /** The first paragraph. */
  ledeHtml: string;
  blocks: GuideBlock[];
}

/** The id that GitHub would give a heading, so that links work in both. */
export function headingId(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
}

/** Splits trusted Markdown into the blocks that a page styles differently. */
export function layOut(markdown: string, baseUrl: string): GuideLayout {
  const marked = new Marked();
  // Links to this site become relative, so that they work at any of its addresses.
  const tokens = marked.lexer(markdown.replaceAll(`](${baseUrl}/`, '](/'));
  const inline = (token: Token | undefined): string =>
    marked.parseInline((token as Partial<Tokens.Text> | undefined)?.text ?? '', { async: false });

  function toBlock(token: Token): GuideBlock {
    if (token.type === 'heading') {
      const { depth, text } = token as Tokens.Heading;
      return { type: 'heading', depth, id: headingId(text), html: inline(token) };
    }
    if (token.type === 'code') {
      const { text, lang = 'text' } = token as Tokens.Code;
      return { type: 'code', code: text, label: LANGUAGE_LABELS[lang] ?? lang.toUpperCase() };
    }
    return { type: 'html', html: marked.parser([token]) };
  }

  const [title, lede, ...rest] = tokens.filter((token) => token.type !== 'space');
  return { titleHtml: inline(title), ledeHtml: inline(lede), blocks: rest.map(toBlock) };
}
