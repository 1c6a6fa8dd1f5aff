export type Attributes = Record<string, string | number | undefined | false>;

/** Markup, a list of it, or nothing, so that `night && stars()` can stand among children. */
export type Child = string | false | undefined | readonly Child[];

export type Point = readonly [x: number, y: number];

/** How 0 to 999 thousandths are written after a whole number: ``, `.001` … `.5` … `.999`. */
const THOUSANDTHS = Array.from({ length: 1000 }, (_, count) => String(count / 1000).slice(1));
const POWERS_OF_TEN = [1, 10, 100, 1000];
const LARGEST_TABLED = 1e6;

/** The shortest spelling of a number. Rounding also hides differences between machines' maths. */
export function num(value: number, decimals = 1): string {
  if (!Number.isFinite(value)) throw new RangeError(`A drawing holds the number ${value}.`);
  const factor = POWERS_OF_TEN[decimals];
  if (factor === undefined || Math.abs(value) > LARGEST_TABLED) {
    const rounded = Math.round(value * 10 ** decimals) / 10 ** decimals;
    return String(rounded).replace(/^(-?)0\./, '$1.');
  }
  // A chart holds thousands of numbers, and a whole one is spelled far faster than a fraction.
  const thousandths = Math.round(value * factor) * (1000 / factor);
  if (thousandths === 0) return '0';
  const size = Math.abs(thousandths) | 0;
  const whole = size >= 1000 ? String((size / 1000) | 0) : '';
  return (thousandths < 0 ? '-' : '') + whole + (THOUSANDTHS[size % 1000] ?? '');
}

/** Tags a template of path data or transforms, and rounds the numbers in it. */
export function d(strings: TemplateStringsArray, ...values: (number | string)[]): string {
  let spelled = strings[0] ?? '';
  for (const [index, value] of values.entries()) {
    spelled += (typeof value === 'number' ? num(value) : value) + (strings[index + 1] ?? '');
  }
  return spelled;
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
