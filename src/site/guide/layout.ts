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

export type Block =
  | ({ type: 'heading' } & Heading)
  | { type: 'code'; code: string; label: string }
  | { type: 'html'; html: string };

export interface Layout {
  titleHtml: string;
  /** The first paragraph. */
  ledeHtml: string;
  blocks: Block[];
}

/** The id that GitHub would give a heading, so that links work in both. */
export function headingId(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
}

/** Markdown of our own, in the pieces that a page sets differently. */
export function layOut(markdown: string, baseUrl: string): Layout {
  const marked = new Marked();
  // Links to this site stay on the address that the reader came by.
  const tokens = marked.lexer(markdown.replaceAll(`](${baseUrl}/`, '](/'));
  const inline = (token: Token | undefined): string =>
    marked.parseInline((token as Partial<Tokens.Text> | undefined)?.text ?? '', { async: false });

  function blockOf(token: Token): Block {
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
  return { titleHtml: inline(title), ledeHtml: inline(lede), blocks: rest.map(blockOf) };
}
