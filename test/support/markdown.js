import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { Marked } from 'marked';

/** The text of each fenced block in `language`, in order. */
export function codeBlocks(markdown, language) {
  const marked = new Marked();
  const blocks = [];
  marked.walkTokens(marked.lexer(markdown), ({ type, lang, text }) => {
    if (type === 'code' && lang === language) blocks.push(text);
  });
  return blocks;
}

/** What stands under a heading, up to the next heading of its rank or above. */
export function sectionOf(markdown, title) {
  const tokens = new Marked().lexer(markdown);
  const start = tokens.findIndex(({ type, text }) => type === 'heading' && text === title);
  if (start < 0) throw new Error(`There is no heading "${title}".`);
  const rest = tokens.slice(start + 1);
  const end = rest.findIndex(
    ({ type, depth }) => type === 'heading' && depth <= tokens[start].depth,
  );
  return (end < 0 ? rest : rest.slice(0, end)).map(({ raw }) => raw).join('');
}

/**
 * Runs blocks of commands in one shell, as a reader would type them, and resolves to
 * `{ stdout, stderr }`. The first command that fails rejects.
 */
export function runCommands(blocks, { cwd, env } = {}) {
  if (blocks.length === 0) throw new Error('There are no commands to run.');
  const script = ['set -euo pipefail', ...blocks].join('\n');
  const options = { cwd, env: { PATH: process.env.PATH, ...env } };
  return promisify(execFile)('bash', ['-c', script], options);
}
