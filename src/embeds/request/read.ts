import type { Warning } from '../../core/errors.ts';
import { excerpt } from '../../core/text.ts';
import { showsCredit } from '../../graphics/drawing/credit.ts';
import { cleanLabel, LABELS } from '../../kinds/fields/labels.ts';
import { type FoundPlace, locatePlace } from '../../kinds/fields/place.ts';
import { sizeOf } from '../../kinds/graphic.ts';
import { kindOf } from '../../kinds/index.ts';
import type { Dependencies, Draft, Spec } from '../../kinds/kind.ts';
import { roundedPlace } from '../../weather/coordinates.ts';
import { readFields } from './fields.ts';
import { type Abilities, isImage, type ReadOptions, readPresentation } from './presentation.ts';

export interface MintRequest {
  draft: Draft;
  ttlSeconds: number | undefined;
  warnings: Warning[];
}

export interface PreparedSpec {
  spec: Spec;
  /** The town that the name in `place` was taken for. */
  found: FoundPlace | undefined;
}

function warnOfMissingCharacters(draft: Draft, abilities: Abilities, warnings: Warning[]): void {
  const labels: Partial<Record<(typeof LABELS)[number], unknown>> = draft;
  for (const field of LABELS) {
    const label = labels[field];
    const missing = typeof label === 'string' ? abilities.missingCharacters(label) : [];
    if (missing.length === 0) continue;
    const message = `No bundled font has ${excerpt(missing.join(' '))}. SVG and PNG cannot show that; HTML may.`;
    warnings.push({ code: 'missing_letters', field, message });
  }
}

function warnOfMissingCredit(draft: Draft, warnings: Warning[]): void {
  const isLive = draft.place !== undefined || 'route' in draft;
  if (!isLive || !isImage(draft)) return;
  if (showsCredit(sizeOf({ ...draft, place: undefined }))) return;
  const message =
    'This image is too small to show who supplied the weather, so your page owes that credit. The format json names it.';
  warnings.push({ code: 'credit_not_shown', field: draft.width ? 'width' : 'height', message });
}

/** Cleans a mint body. Throws `invalid_request`, naming the field to blame. */
export function readMintRequest(
  sent: Record<string, unknown>,
  abilities: Abilities,
  options?: ReadOptions,
): MintRequest {
  const warnings: Warning[] = [];
  const [kind, body] = readFields(sent, warnings);
  const { place, city } = body as Pick<Draft, 'place' | 'city'>;
  const presentation = readPresentation(body, kind, abilities, warnings, options);
  const draft: Draft = {
    kind: kind.name,
    ...presentation,
    place: typeof place === 'object' ? roundedPlace(place) : place,
    city: cleanLabel(city, 'city', place !== undefined, warnings),
    ...kind.clean(body, { units: presentation.units, warnings }),
  };
  warnOfMissingCharacters(draft, abilities, warnings);
  warnOfMissingCredit(draft, warnings);
  return { draft, ttlSeconds: body.ttl_seconds, warnings };
}

/** Looks up a place that was given by name, and lets the kind do its own work at mint. */
export async function prepareSpec(
  draft: Draft,
  dependencies: Dependencies,
  warnings: Warning[],
): Promise<PreparedSpec> {
  const { place: sent, lang } = draft;
  const located = sent
    ? await locatePlace(sent, { lang, field: 'place' }, dependencies.weather)
    : undefined;
  const spec = { ...draft, place: located?.place };
  const prepared = await kindOf(spec).prepare?.(spec, dependencies, warnings);
  return { spec: prepared ?? spec, found: located?.found };
}
