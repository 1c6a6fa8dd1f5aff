// The formats `text` and `json`.
import { z } from 'zod';
import { isoSeconds } from '../core/clock.ts';
import { CONTENT_TYPES, type Rendition } from '../graphics/presentation.ts';
import type { Locale } from '../languages/locale.ts';
import { caveatOf, summaryOf } from './content.ts';
import type { Graphic } from './graphic.ts';
import { KIND_NAMES, kindOf } from './index.ts';
import type { Kind } from './kind.ts';

const POLICY = "default-src 'none'";

/** What the format `json` gives, whatever the kind. */
export const commonJsonFormatSchema = z.strictObject({
  kind: z.enum(KIND_NAMES),
  status: z.enum(['ok', 'not_covered']).describe('`not_covered`: no source has this place.'),
  summary: z.string().describe('The answer in one line, in `lang`.'),
  credit: z
    .strictObject({ text: z.string(), url: z.url() })
    .nullable()
    .describe('Whom to credit wherever you show live data.'),
  updated_at: z.iso.datetime().nullable().describe('The time of the live data.'),
  data: z.looseObject({}).describe('The kind’s own: numbers in `units`, times in ISO 8601.'),
});

/** What the format `json` gives for a kind. */
export function jsonFormatSchema({ name, data }: Kind): z.ZodObject {
  return commonJsonFormatSchema.extend({ kind: z.literal(name), data: data.schema });
}

function creditOf({ credits = [] }: Graphic): { text: string; url: string } | null {
  const [first] = credits;
  return first ? { text: credits.map(({ text }) => text).join(', '), url: first.url } : null;
}

function textOf(graphic: Graphic, locale: Locale): string {
  const line = [summaryOf(graphic, locale), caveatOf(graphic, locale)].filter(Boolean).join(' · ');
  const credit = creditOf(graphic);
  return credit ? `${line} (${credit.text})` : line;
}

function jsonOf(graphic: Graphic, locale: Locale): string {
  const { spec, status, model, updatedAt } = graphic;
  const summary = summaryOf(graphic, locale);
  if (status === 'unavailable')
    return JSON.stringify({ error: 'weather_unavailable', message: summary });
  return JSON.stringify({
    kind: spec.kind,
    status: status === 'not_covered' ? status : 'ok',
    summary,
    credit: creditOf(graphic),
    updated_at: updatedAt === undefined ? null : isoSeconds(updatedAt),
    data: kindOf(spec).data.of(model, locale),
  });
}

export function renderData(graphic: Graphic, format: 'text' | 'json', locale: Locale): Rendition {
  const line = textOf(graphic, locale);
  return {
    contentType: CONTENT_TYPES[format],
    body: Buffer.from(format === 'text' ? line : jsonOf(graphic, locale)),
    gzipped: false,
    policy: POLICY,
    name: line,
  };
}
