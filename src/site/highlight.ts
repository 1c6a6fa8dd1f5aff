import { escapeHtml } from '../core/escape.ts';

const COMMENT = /(?<=^|\s)(?:\/\/|#) .*|<!--.*?-->/;
const STRING = /"(?:\\.|[^"\\\n])*"|(?<![\w])'(?:\\.|[^'\\\n])*'/;
const KEYWORD = /\b(?:import|from|export|const|await|async|return|with|as|curl)\b|<\/?[a-z][\w-]*/;
const KINDS = ['comment', 'string', 'keyword'];
const TOKEN = new RegExp(`(${COMMENT.source})|(${STRING.source})|(${KEYWORD.source})`, 'gm');

/** Code as HTML, with just the three colours that shell, TypeScript, Python and HTML share. */
export function highlight(code: string): string {
  // `split` gives plain text, then each of the three groups, and so on in turn.
  const pieces: (string | undefined)[] = code.split(TOKEN);
  return pieces
    .map((piece = '', index) => {
      const kind = KINDS[(index % 4) - 1];
      const text = piece.replace(/[^\n\t]+/g, escapeHtml);
      return kind && text ? `<span class="${kind}">${text}</span>` : text;
    })
    .join('');
}
