import { z } from 'zod';
import { invalidRequest } from '../../core/errors.ts';
import { parseDate } from '../../core/parse-date.ts';
import { coerceText } from '../../core/text.ts';
import { type Coercer, withCoercer } from './coerce.ts';

const coerceDate: Coercer = (sent, field) => {
  const text = coerceText(sent);
  const parsed = typeof text === 'string' ? parseDate(text) : undefined;
  if (!parsed) return sent;
  if ('date' in parsed) return parsed.date;
  throw invalidRequest(`"${field}" ${parsed.problem}. Send it as YYYY-MM-DD.`, field);
};

/** A day on the place's own calendar. A time and an offset after it are dropped. */
export const dateSchema = withCoercer(z.iso.date({ error: 'a date, as YYYY-MM-DD' }), coerceDate);
