import { z } from 'zod';
import { readShape } from '../calls/errors.ts';
import { type Coordinates, roundedPlace } from '../coordinates.ts';
import type { SourceContext } from '../dataset.ts';
import { type AlertWords, colorField, type IssuedAlert, keywordField } from './alert.ts';
import { lineField, proseField, timeField } from './alert.ts';

/** It gives no severity. These are the ones that go with the colours in Europe. */
const SEVERITY_OF_COLOR = { yellow: 'moderate', orange: 'severe', red: 'extreme' } as const;

const messageSchema = z.object({
  status_en: keywordField,
  risk_colour_en: colorField,
  alert_name_en: lineField,
  alert_name_fr: lineField,
  alert_text_en: proseField,
  alert_text_fr: proseField,
  publication_datetime: timeField,
  validity_datetime: timeField,
  event_end_datetime: timeField,
  expiration_datetime: timeField,
});

const replySchema = z.object({ features: z.array(z.object({ properties: messageSchema })) });

function wordsOf(message: z.infer<typeof messageSchema>, lang: 'en' | 'fr'): AlertWords {
  const [event, description] = [message[`alert_name_${lang}`], message[`alert_text_${lang}`]];
  return { event, headline: null, description, instruction: null };
}

export function readEcccAlerts(body: unknown): IssuedAlert[] {
  return readShape(replySchema, body)
    .features.map(({ properties }) => properties)
    .filter((message) => message.status_en !== 'ended')
    .map((message) => ({
      words: { en: wordsOf(message, 'en'), fr: wordsOf(message, 'fr') },
      severity: message.risk_colour_en ? SEVERITY_OF_COLOR[message.risk_colour_en] : 'unknown',
      color: message.risk_colour_en,
      issuer: 'Environment and Climate Change Canada',
      issuedAt: message.publication_datetime,
      start: message.validity_datetime,
      end: message.event_end_datetime ?? message.expiration_datetime,
    }));
}

export async function fetchEcccAlerts(
  place: Coordinates,
  { get }: SourceContext,
): Promise<IssuedAlert[]> {
  const { lat, lon } = roundedPlace(place);
  const params = { f: 'json', bbox: [lon, lat, lon, lat] };
  const { body } = await get({ path: '/collections/weather-alerts/items', params });
  return readEcccAlerts(body);
}
