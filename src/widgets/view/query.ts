// What a URL's query changes of a widget.
import { z } from 'zod';
import { parseLocale } from '../../core/parse-locale.ts';
import { type Abilities, readPresentation } from '../../embeds/request/presentation.ts';
import type { Format } from '../../graphics/presentation.ts';
import { coercerFor } from '../../kinds/fields/coerce.ts';
import { type PresentationBody, presentationFields } from '../../kinds/fields/presentation.ts';
import { kindOf } from '../../kinds/index.ts';
import type { Spec } from '../../kinds/kind.ts';
import type { QueryField } from '../schemas.ts';
import type { ParsedWidget } from './stored-widget.ts';

export type Overrides = Partial<Pick<PresentationBody, QueryField>>;

/** `undefined` for a bad value. */
function readValue(field: QueryField, text: string, { themes }: Abilities): unknown {
  const schema = presentationFields[field];
  const value: unknown = z.safeParse(schema, coercerFor(schema)(text, field, [])).data;
  if (typeof value !== 'string') return value;
  if (field === 'theme') return themes.includes(value) ? value : undefined;
  return field === 'lang' ? parseLocale(value) : value;
}

/** The allowed parameters that are valid, and differ from what is saved. */
export function readOverrides(
  { spec, allow }: ParsedWidget,
  query: string,
  abilities: Abilities,
): Overrides {
  if (query === '') return {};
  // A URL that was copied out of a page's source has its ampersands escaped.
  const parameters = new URLSearchParams(query.replaceAll('&amp;', '&').toLowerCase());
  const overrides: Record<string, unknown> = {};
  for (const field of allow) {
    const text = field in presentationFields && parameters.get(field);
    const value = text ? readValue(field, text, abilities) : undefined;
    if (value !== undefined && value !== spec[field]) overrides[field] = value;
  }
  return overrides;
}

/** With its `?`, or empty. */
export function toQuery(overrides: Overrides): string {
  const pairs = Object.entries(overrides).map(([name, value]) => [name, String(value)]);
  return pairs.length > 0 ? `?${new URLSearchParams(pairs).toString()}` : '';
}

/** The spec of one view. What its format cannot use, as a size in HTML, is left out. */
export function specOfView(
  saved: Spec,
  overrides: Overrides,
  format: Format,
  abilities: Abilities,
): Spec {
  const body = { ...saved, ...overrides, format };
  return { ...saved, ...readPresentation(body, kindOf(saved), abilities, []) };
}
