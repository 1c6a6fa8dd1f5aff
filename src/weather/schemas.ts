import { z } from 'zod';
import { isCode } from '../conditions/codes.ts';
import { isTimeZone } from '../core/time.ts';

/** The year 2100. It keeps a stray number from becoming an invalid date. */
const LATEST_INSTANT = Date.UTC(2100, 0);

/** Epoch milliseconds. */
export const instantSchema = z.number().min(0).max(LATEST_INSTANT);
export const timeZoneSchema = z.string().refine(isTimeZone);
export const codeSchema = z.number().refine(isCode).nullable();
export const measureSchema = z.number().nullable();
