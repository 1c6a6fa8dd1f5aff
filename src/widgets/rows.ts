// A widget as it is stored, and as its owner is told of it.
import { isoSeconds } from '../core/clock.ts';
import { configurationOf } from '../embeds/configuration.ts';
import { presentationFields } from '../kinds/fields/presentation.ts';
import type { Draft, Spec } from '../kinds/kind.ts';
import type { MomentSpec } from '../kinds/moment.ts';
import type { Tables } from '../store/tables.ts';
import { widgetUrl } from './address.ts';
import type { QueryField, Widget } from './schemas.ts';

/** Raise it when a stored spec would come to mean something else, and go on reading the old one. */
export const SPEC_VERSION = 1;

export type WidgetRow = Tables['widgets'];
export type SpecColumns = Pick<WidgetRow, 'mint_body' | 'spec' | 'spec_version'>;

/** Any condition that names no weather would do. The code that it gave would read "Overcast". */
const UNKNOWN_WEATHER = { code: undefined, condition: 'homeassistant:unknown' };

/** A body that gives the same draft again. */
function toMintBody(draft: Draft<MomentSpec>): object {
  const presentation = Object.entries(draft).filter(([name]) => name in presentationFields);
  return {
    ...configurationOf(draft),
    ...(draft.condition === 'unknown' && UNKNOWN_WEATHER),
    ...Object.fromEntries(presentation),
  };
}

export function toSpecColumns(draft: Draft, spec: Spec): SpecColumns {
  return {
    mint_body: JSON.stringify(toMintBody(draft)),
    spec: JSON.stringify(spec),
    spec_version: SPEC_VERSION,
  };
}

export function describeWidget(row: WidgetRow, baseUrl: string): Widget {
  return {
    id: row.id,
    url: widgetUrl(baseUrl, row.id),
    name: row.name,
    spec: JSON.parse(row.mint_body) as Widget['spec'],
    allow: JSON.parse(row.allow) as QueryField[],
    allowed_origins: JSON.parse(row.allowed_origins) as string[],
    created_at: isoSeconds(row.created_at),
    updated_at: isoSeconds(row.updated_at),
  };
}
