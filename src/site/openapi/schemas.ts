import { z } from 'zod';
import * as accounts from '../../accounts/schemas.ts';
import { ERROR_STATUS } from '../../core/errors.ts';
import { commonMintSchema, mintReplySchema } from '../../embeds/request/schema.ts';
import { commonJsonFormatSchema } from '../../kinds/data-formats.ts';
import * as widgets from '../../widgets/schemas.ts';
import { guideReplySchema } from '../guide/reply.ts';

const status = z.enum(['ok', 'degraded', 'down']);

/** The bodies that requests have, by their names in the document. These validate the real ones. */
export const BODIES = {
  MintRequest: commonMintSchema,
  WidgetRequest: widgets.widgetRequestSchema,
  WidgetChange: widgets.widgetChangeSchema,
  SignInRequest: accounts.signInSchema,
  TermsRequest: accounts.acceptTermsSchema,
  KeyRequest: accounts.createKeySchema,
};

/** The bodies that replies have. */
export const REPLIES = {
  Minted: mintReplySchema,
  GraphicData: commonJsonFormatSchema,
  RateLimited: z.object({ error: z.literal('rate_limited') }),
  SavedWidget: widgets.savedWidgetSchema,
  Widget: widgets.listedWidgetSchema,
  Widgets: widgets.widgetsReplySchema,
  Oembed: widgets.oembedSchema,
  Session: accounts.sessionReplySchema,
  AcceptedTerms: accounts.termsReplySchema,
  Keys: accounts.keysReplySchema,
  CreatedKey: accounts.createdKeySchema,
  EmbedConfigs: accounts.embedConfigsReplySchema,
  Caller: accounts.meReplySchema,
  Usage: accounts.usageReplySchema,
  Guide: guideReplySchema,
  Health: z.object({
    status,
    version: z.string(),
    checks: z.record(z.string(), status).describe('The status of each part, by its name.'),
  }),
  OpenApi: z.looseObject({ openapi: z.string().describe('The version of OpenAPI.') }),
  Error: z.object({
    error: z.enum(Object.keys(ERROR_STATUS)),
    message: z.string().describe('What happened, and what to do.'),
    field: z.string().optional().describe('The field that is to blame.'),
  }),
};

export function pathOfSchema(name: string): string {
  return `#/components/schemas/${name}`;
}

export const HEADERS = {
  'Cache-Control': 'How long the reply may be kept.',
  ETag: 'Send it back as `If-None-Match` to get a 304.',
  RateLimit: 'What is left of the tightest limit. Absent when all are off.',
  'RateLimit-Policy': 'The limits that the request met. Absent when all are off.',
  Refresh: 'Seconds after which a browser loads the URL again.',
  'Retry-After': 'Seconds to wait before trying again.',
  'Set-Cookie': 'Sets or clears the session cookie.',
};
