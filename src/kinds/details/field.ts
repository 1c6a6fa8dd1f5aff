import { z } from 'zod';
import { coerceKeyword } from '../../core/coerce.ts';
import { withCoercer } from '../fields/coerce.ts';
import { oneOf } from '../fields/types.ts';

export const DETAILS = [
  'range',
  'wind',
  'gusts',
  'feels_like',
  'humidity',
  'uv',
  'pressure',
  'precipitation',
  'sun',
] as const;

export type Detail = (typeof DETAILS)[number];

function coerceDetail(value: unknown): unknown {
  const word = coerceKeyword(value);
  return typeof word === 'string' ? word.replace(/^feels[- ]?like$/, 'feels_like') : word;
}

/** Also reads one string, such as `wind, uv`. A detail that is named twice is shown once. */
function coerceDetails(value: unknown): unknown {
  const list: unknown =
    typeof value === 'string' ? value.split(',').filter((word) => word.trim()) : value;
  return Array.isArray(list) ? [...new Set(list.map(coerceDetail))] : list;
}

export const detailsSchema = withCoercer(
  z.array(oneOf(DETAILS), { error: `a list from ${DETAILS.join(', ')}` }),
  coerceDetails,
);
