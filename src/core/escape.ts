const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

// The special characters of markup, and those that XML forbids even when escaped.
// eslint-disable-next-line no-control-regex
const UNSAFE = /[&<>"'\u0000-\u001f\ufffe\uffff]/g;

/** Makes text safe in a text node or a quoted attribute, of HTML or SVG. */
export function escapeHtml(text: string): string {
  // Most text has nothing to escape, and a search costs far less than a replacement.
  if (text.search(UNSAFE) < 0) return text;
  return text.replace(UNSAFE, (character) => ENTITIES[character] ?? ' ');
}
