import { z } from 'zod';
import { readShape } from '../calls/errors.ts';
import { type Coordinates, roundedPlace } from '../coordinates.ts';
import type { SourceContext } from '../dataset.ts';
import { colorField, isRehearsal, type IssuedAlert, keywordField } from './alert.ts';
import { lineField, proseField, severityField, timeField } from './alert.ts';

const NORWEGIAN = ['no', 'nb', 'nn'];

const featureSchema = z.object({
  properties: z.object({
    status: keywordField,
    type: keywordField,
    severity: severityField,
    riskMatrixColor: colorField,
    eventAwarenessName: lineField,
    title: lineField,
    description: proseField,
    consequences: proseField,
    instruction: proseField,
  }),
  when: z.object({ interval: z.array(timeField) }).catch({ interval: [] }),
});

const replySchema = z.object({ features: z.array(featureSchema) });

/** A reply has one language, where the other issuers' have all of theirs. */
export function metnoLanguage(language: string): string {
  return NORWEGIAN.includes(language) ? 'no' : 'en';
}

export function readMetnoAlerts(body: unknown, lang: string): IssuedAlert[] {
  return readShape(replySchema, body)
    .features.filter(
      ({ properties }) => !isRehearsal(properties.status) && properties.type !== 'cancel',
    )
    .map(({ properties: message, when }) => ({
      words: {
        [lang]: {
          event: message.eventAwarenessName,
          headline: message.title,
          description:
            [message.description, message.consequences].filter(Boolean).join('\n\n') || null,
          instruction: message.instruction,
        },
      },
      severity: message.severity,
      color: message.riskMatrixColor,
      issuer: 'MET Norway',
      issuedAt: null,
      start: when.interval[0] ?? null,
      end: when.interval[1] ?? null,
    }));
}

export async function fetchMetnoAlerts(
  query: Coordinates & { language: string },
  { get }: SourceContext,
): Promise<IssuedAlert[]> {
  const lang = metnoLanguage(query.language);
  const params = { ...roundedPlace(query), lang };
  const { body } = await get({ path: '/weatherapi/metalerts/2.0/current.json', params });
  return readMetnoAlerts(body, lang);
}
