import type { z } from 'zod';
import { LANGUAGES, translatedLanguage } from '../../languages/index.ts';
import { invalidRequest, type Warning } from '../../core/errors.ts';
import { excerpt } from '../../core/text.ts';
import type { Graphics } from '../../graphics/graphic.ts';
import type { Weather } from '../../weather/index.ts';
import { roundedPlace } from '../../weather/outlook.ts';
import type { Spec, SpecPlace } from '../spec.ts';
import { cleanLabels, LABELS } from './labels.ts';
import { loosen } from './loosen.ts';
import { mintSchema, type MintBody } from './schema.ts';
import { readSubject } from './subject.ts';

/** A spec whose place may still be a name. */
export type Draft = Omit<Spec, 'place'> & { place?: SpecPlace | string };

export interface MintRequest {
  draft: Draft;
  ttlSeconds: number | undefined;
  warnings: Warning[];
}

type Catalogue = Pick<Graphics, 'themes' | 'missingLetters' | 'canDraw'>;

function fieldAt(path: z.core.$ZodIssue['path']): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
  return steps.join('').slice(1);
}

function validate(sent: Record<string, unknown>, warnings: Warning[]): MintBody {
  const result = mintSchema.safeParse(loosen(sent, warnings));
  if (result.success) return result.data;
  const { path = [], message = 'valid' } = result.error.issues[0] ?? {};
  const field = fieldAt(path);
  throw invalidRequest(`"${field}" must be ${message}.`, field);
}

/** Drops the fields that mean nothing beside the others, and says so. */
function withoutIdleFields(body: MintBody, warnings: Warning[]): MintBody {
  const kept = { ...body };
  function drop(fields: readonly (keyof MintBody)[], reason: string): void {
    for (const field of fields.filter((name) => body[name] !== undefined)) {
      Object.assign(kept, { [field]: undefined });
      const message = `"${field}" was ignored: ${reason}.`;
      warnings.push({ code: 'ignored_field', field, message });
    }
  }

  const isForecast = body.kind === 'forecast';
  if (!isForecast && body.kind !== 'card') drop(LABELS, `the kind "${body.kind}" has no labels`);
  if (isForecast && body.night) drop(['night'], 'a forecast is always drawn by day');
  if (!isForecast || body.daily) drop(['days'], 'it is for a forecast of a place');
  if (body.format === 'html') drop(['width', 'height'], 'HTML fills its frame');
  return kept;
}

function readTheme(asked: string | undefined, { themes }: Catalogue, warnings: Warning[]): string {
  const [fallback = ''] = themes;
  if (asked === undefined || themes.includes(asked)) return asked ?? fallback;
  const message = `"${excerpt(asked)}" is not a theme, so ${fallback} is used. Themes: ${themes.join(', ')}.`;
  warnings.push({ code: 'unknown_theme', field: 'theme', message });
  return fallback;
}

function canonicalTag(tag: string): string {
  if (LANGUAGES.includes(tag)) return tag;
  try {
    return new Intl.Locale(tag.replaceAll('_', '-')).toString();
  } catch {
    throw invalidRequest('"lang" must be a BCP 47 tag, such as en or pt-BR.', 'lang');
  }
}

function readLanguage(body: MintBody, catalogue: Catalogue, warnings: Warning[]): string {
  const lang = canonicalTag(body.lang);
  const drawsText = body.format !== 'html' && (body.kind === 'card' || body.kind === 'forecast');
  if (drawsText && !LANGUAGES.includes(lang) && !catalogue.canDraw(lang)) {
    const message = `No bundled font has the digits or weekdays of "${lang}", so this image is in English. HTML may show them.`;
    warnings.push({ code: 'missing_letters', field: 'lang', message });
    return 'en';
  }
  if (!translatedLanguage(lang)) {
    const message = `Conditions have no names in "${lang}", so they are in English. Languages: ${LANGUAGES.join(', ')}.`;
    warnings.push({ code: 'untranslated_language', field: 'lang', message });
  }
  return lang;
}

function warnOfMissingLetters(draft: Draft, catalogue: Catalogue, warnings: Warning[]): void {
  for (const field of LABELS) {
    const label = draft[field];
    const missing = typeof label === 'string' ? catalogue.missingLetters(label, draft.theme) : [];
    if (missing.length === 0) continue;
    const letters = excerpt(missing.join(' '));
    const message = `No bundled font has ${letters}. SVG and PNG cannot show that; HTML may.`;
    warnings.push({ code: 'missing_letters', field, message });
  }
}

/** Cleans a mint body. Throws `invalid_request`, naming the field to blame. */
export function readMintRequest(sent: Record<string, unknown>, catalogue: Catalogue): MintRequest {
  const warnings: Warning[] = [];
  const body = withoutIdleFields(validate(sent, warnings), warnings);
  const draft: Draft = {
    kind: body.kind,
    theme: readTheme(body.theme, catalogue, warnings),
    ...readSubject(body, warnings),
    ...cleanLabels(body, warnings),
    format: body.format,
    width: body.width,
    height: body.height,
    motion: body.motion,
    lang: readLanguage(body, catalogue, warnings),
    units: body.units === 'imperial' ? 'us' : body.units,
  };
  warnOfMissingLetters(draft, catalogue, warnings);
  return { draft, ttlSeconds: body.ttl_seconds, warnings };
}

/** Looks up a place that was given by name. */
export async function locate(draft: Draft, weather: Pick<Weather, 'geocode'>): Promise<Spec> {
  const { place } = draft;
  if (typeof place !== 'string') return { ...draft, place };
  const found = await weather.geocode(place, draft.lang);
  return { ...draft, place: { ...roundedPlace(found), name: found.name } };
}
