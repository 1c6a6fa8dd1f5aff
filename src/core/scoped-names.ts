/** The ids and classes of one drawing, each list in order of first use. */
export interface Names {
  ids: string[];
  classes: string[];
}

const ID_OR_REFERENCE = /( id="|url\(#|href="#)([\w-]+)/g;
const CLASS = / class="([\w-]+)"/g;

/** Spells a name as `scope` and its place in `known`, to which a new name is added. */
export function scopeName(name: string, scope: string, known: string[]): string {
  const place = known.indexOf(name);
  return scope + (place < 0 ? known.push(name) - 1 : place).toString(36);
}

/** Renames every id and class in `markup`, and adds the new ones to `names`. */
export function scopeMarkup(markup: string, scope: string, names: Names): string {
  return markup
    .replace(
      ID_OR_REFERENCE,
      (_, lead: string, id: string) => lead + scopeName(id, scope, names.ids),
    )
    .replace(CLASS, (_, name: string) => ` class="${scopeName(name, scope, names.classes)}"`);
}

export function classesIn(markup: string): string[] {
  return [...markup.matchAll(CLASS)].map(([, name = '']) => name);
}
