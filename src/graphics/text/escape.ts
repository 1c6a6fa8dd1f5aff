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
export function escapeText(text: string): string {
  return text.replace(UNSAFE, (sign) => ENTITIES[sign] ?? ' ');
}
