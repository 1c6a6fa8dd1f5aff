import { ApiError } from '../../core/errors.ts';
import { isUnderstood } from '../../embeds/tokens.ts';
import type { Spec } from '../../kinds/kind.ts';
import type { Database } from '../../store/tables.ts';
import { SPEC_VERSION } from '../rows.ts';
import { DEFAULT_ALLOW, type QueryField } from '../schemas.ts';

/** What an entry of a cache takes besides its text. */
const OVERHEAD_BYTES = 280;
const USUAL_ALLOW = JSON.stringify(DEFAULT_ALLOW);
const NO_ORIGINS = '[]';

/** A widget as views need it. Its JSON stays text, which takes a fraction of the memory. */
export interface KnownWidget {
  id: string;
  userId: string | null;
  name: string | null;
  specVersion: number;
  spec: string;
  allow: string;
  origins: string;
}

export interface ParsedWidget {
  id: string;
  title: string;
  spec: Spec;
  allow: readonly QueryField[];
  origins: readonly string[];
}

export async function readKnownWidgets(
  db: Database,
  ids: readonly string[],
): Promise<KnownWidget[]> {
  const widgets = await db
    .selectFrom('widgets')
    .select(['id', 'user_id as userId', 'name', 'spec_version as specVersion', 'spec', 'allow'])
    .select('allowed_origins as origins')
    .where('id', 'in', ids)
    .execute();
  // Most widgets have the defaults, and can share one copy of them.
  for (const widget of widgets) {
    if (widget.allow === USUAL_ALLOW) widget.allow = USUAL_ALLOW;
    if (widget.origins === NO_ORIGINS) widget.origins = NO_ORIGINS;
  }
  return widgets;
}

export function weighWidget({ name, spec, allow, origins }: KnownWidget): number {
  return OVERHEAD_BYTES + (name?.length ?? 0) + spec.length + allow.length + origins.length;
}

/** Throws `busy` for what a later release saved, as in a rolling upgrade. Drawing it would mislead. */
export function parseWidget(widget: KnownWidget): ParsedWidget {
  const spec = JSON.parse(widget.spec) as Spec;
  if (widget.specVersion > SPEC_VERSION || !isUnderstood(spec)) {
    const message = 'This server cannot draw the widget. A later release saved it.';
    throw new ApiError('busy', message, { retryAfterSeconds: 60 });
  }
  return {
    id: widget.id,
    // An empty `city` hides the place's name here too.
    title: (widget.name ?? spec.city ?? spec.place?.name) || 'Weather',
    spec,
    allow: JSON.parse(widget.allow) as QueryField[],
    origins: JSON.parse(widget.origins) as string[],
  };
}
