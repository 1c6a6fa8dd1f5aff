import { z } from 'zod';
import { reasonOf } from '../calls/body.ts';
import { ProviderError, readShape } from '../calls/errors.ts';
import { type Coordinates, roundedPlace } from '../coordinates.ts';
import { NOT_COVERED, type SourceContext } from '../dataset.ts';
import { type AlertWords, isRehearsal, type IssuedAlert, keywordField } from './alert.ts';
import { lineField, proseField, severityField, timeField } from './alert.ts';

const NOT_FOUND = 404;

const messageSchema = z.object({
  status: keywordField,
  response_type: keywordField,
  severity: severityField,
  event_en: lineField,
  event_de: lineField,
  headline_en: lineField,
  headline_de: lineField,
  description_en: proseField,
  description_de: proseField,
  instruction_en: proseField,
  instruction_de: proseField,
  effective: timeField,
  onset: timeField,
  expires: timeField,
});

const replySchema = z.object({ alerts: z.array(messageSchema) });

function wordsOf(message: z.infer<typeof messageSchema>, lang: 'en' | 'de'): AlertWords {
  return {
    event: message[`event_${lang}`],
    headline: message[`headline_${lang}`],
    description: message[`description_${lang}`],
    instruction: message[`instruction_${lang}`],
  };
}

export function readBrightSkyAlerts(body: unknown): IssuedAlert[] {
  return readShape(replySchema, body)
    .alerts.filter(
      ({ status, response_type }) => !isRehearsal(status) && response_type !== 'allclear',
    )
    .map((message) => ({
      words: { en: wordsOf(message, 'en'), de: wordsOf(message, 'de') },
      severity: message.severity,
      color: null,
      issuer: 'Deutscher Wetterdienst',
      issuedAt: message.effective,
      start: message.onset ?? message.effective,
      end: message.expires,
    }));
}

export async function fetchBrightSkyAlerts(
  place: Coordinates,
  { get }: SourceContext,
): Promise<IssuedAlert[] | typeof NOT_COVERED> {
  const params = { ...roundedPlace(place) };
  const { status, body } = await get({ path: '/alerts', params, expectedStatuses: [NOT_FOUND] });
  if (status !== NOT_FOUND) return readBrightSkyAlerts(body);
  if (reasonOf(body).includes('not covered')) return NOT_COVERED;
  throw new ProviderError('It answered 404, though not for a place outside Germany.');
}
