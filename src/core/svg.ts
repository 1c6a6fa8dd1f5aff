export type Attributes = Record<string, string | number | undefined | false>;

/** Markup, a list of it, or nothing, so that `night && stars()` can stand among children. */
export type Child = string | false | undefined | readonly Child[];

export type Point = readonly [x: number, y: number];

/** The shortest spelling of a number. Rounding also hides differences between machines' maths. */
export function num(value: number, decimals = 1): string {
  if (!Number.isFinite(value)) throw new RangeError(`A drawing holds the number ${value}.`);
  const factor = 10 ** decimals;
  const rounded = Math.round(value * factor) / factor;
  if (rounded >= 1 || rounded <= -1 || rounded === 0) return String(rounded);
  return String(rounded).replace('0.', '.');
}

/** Tags a template of path data or transforms, and rounds the numbers in it. */
export function d(strings: TemplateStringsArray, ...values: (number | string)[]): string {
  const spelled = values.map((value) => (typeof value === 'number' ? num(value) : value));
  return String.raw({ raw: strings }, ...spelled);
}

export function join(...children: Child[]): string {
  let joined = '';
  for (const child of children) joined += typeof child === 'object' ? join(...child) : child || '';
  return joined;
}

/** An element. Nothing is escaped here, so a user's text goes through `escapeHtml` first. */
export function el(tag: string, attributes: Attributes, ...children: Child[]): string {
  let spelled = '';
  for (const name in attributes) {
    const value = attributes[name];
    if (value === undefined || value === false) continue;
    spelled += ` ${name}="${typeof value === 'number' ? num(value, 2) : value}"`;
  }
  const content = join(...children);
  return content ? `<${tag}${spelled}>${content}</${tag}>` : `<${tag}${spelled}/>`;
}

/** A group, or nothing when it would be empty. */
export function group(attributes: Attributes, ...children: Child[]): string {
  const content = join(...children);
  return content && el('g', attributes, content);
}

/** A path, or nothing when it has no data. */
export function path(data: Child, attributes: Attributes = {}): string {
  const joined = join(data);
  return joined && el('path', { d: joined, ...attributes });
}
