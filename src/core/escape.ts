const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

// Markup's own signs, and what XML allows in no form.
// eslint-disable-next-line no-control-regex
const UNSAFE = /[&<>"'\u0000-\u001f\ufffe\uffff]/g;

/** Makes text safe in a text node or a quoted attribute, of HTML or SVG. */
export function escapeHtml(text: string): string {
  // Most text has nothing to escape, and a search costs far less than a replacement.
  if (text.search(UNSAFE) < 0) return text;
  return text.replace(UNSAFE, (sign) => ENTITIES[sign] ?? ' ');
}
