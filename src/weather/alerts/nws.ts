import { z } from 'zod';
import { reasonOf } from '../calls/body.ts';
import { ProviderError, readShape } from '../calls/errors.ts';
import { type Coordinates, placeKey } from '../coordinates.ts';
import { NOT_COVERED, type SourceContext } from '../dataset.ts';
import { isRehearsal, type IssuedAlert, keywordField, lineField } from './alert.ts';
import { proseField, severityField, timeField } from './alert.ts';

const BAD_REQUEST = 400;

const messageSchema = z.object({
  id: lineField,
  references: z.array(z.object({ identifier: z.string() })).catch([]),
  status: keywordField,
  messageType: keywordField,
  severity: severityField,
  senderName: lineField,
  event: lineField,
  headline: lineField,
  description: proseField,
  instruction: proseField,
  sent: timeField,
  effective: timeField,
  onset: timeField,
  expires: timeField,
  ends: timeField,
});

const replySchema = z.object({ features: z.array(z.object({ properties: messageSchema })) });

export function readNwsAlerts(body: unknown): IssuedAlert[] {
  const messages = readShape(replySchema, body)
    .features.map(({ properties }) => properties)
    .filter(({ status }) => !isRehearsal(status));
  const replaced = new Set<string | null>(
    messages.flatMap(({ references }) => references.map(({ identifier }) => identifier)),
  );
  return messages
    .filter(({ id, messageType }) => messageType !== 'cancel' && !replaced.has(id))
    .map(({ event, headline, description, instruction, ...message }) => ({
      words: { en: { event, headline, description, instruction } },
      severity: message.severity,
      color: null,
      issuer: message.senderName ?? 'National Weather Service',
      issuedAt: message.sent,
      start: message.onset ?? message.effective,
      // `expires` is when the message is due to be renewed, which may be long before the end.
      end: message.ends ?? message.expires,
    }));
}

export async function fetchNwsAlerts(
  place: Coordinates,
  { get }: SourceContext,
): Promise<IssuedAlert[] | typeof NOT_COVERED> {
  const { status, body } = await get({
    path: '/alerts/active',
    params: { point: placeKey(place), status: 'actual' },
    expectedStatuses: [BAD_REQUEST],
  });
  if (status !== BAD_REQUEST) return readNwsAlerts(body);
  if (reasonOf(body).includes('out of bounds')) return NOT_COVERED;
  throw new ProviderError('It answered 400, though not for a place out of its bounds.');
}
