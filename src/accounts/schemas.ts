import { z } from 'zod';
import { SCOPES, SIGN_SCOPE } from './caller.ts';

export const SHORTEST_PASSWORD = 8;
export const LONGEST_PASSWORD = 256;
export const LONGEST_NAME = 100;
export const MOST_ORIGINS = 10;
export const MOST_CIDRS = 50;
export const DEFAULT_USAGE_DAYS = 30;
export const MOST_USAGE_DAYS = 366;

// Each `error` ends the sentence `"field" must be …`.

export const signInSchema = z.object({
  email: z.string({ error: 'an e-mail address' }).describe('In any letter case.'),
  password: z.string({ error: 'text' }),
  passcode: z
    .union([z.string(), z.int().min(0)], { error: 'text, such as "012345"' })
    .optional()
    .describe('With a second factor: the six digits from the app, or a recovery code.'),
});

export const acceptTermsSchema = z.object({
  version: z
    .string({ error: 'text' })
    .optional()
    .describe('The version that the user read. Refused if it is not the current one.'),
});

const nameError = `text of 1 to ${LONGEST_NAME} characters`;
const originsError = `a list of at most ${MOST_ORIGINS} origins, such as https://example.com`;
const cidrsError = `a list of at most ${MOST_CIDRS} addresses or CIDR blocks`;
const scopesError = `a list of one or more of ${SCOPES.join(', ')}`;

export const allowedOriginsSchema = z
  .array(z.string({ error: originsError }), { error: originsError })
  .max(MOST_ORIGINS);

export const createKeySchema = z.object({
  name: z.string({ error: nameError }).min(1).max(LONGEST_NAME).describe('What the key is for.'),
  expires_at: z
    .union([z.iso.datetime({ offset: true, local: true }), z.iso.date()], {
      error: 'a date or a time, such as 2030-01-31 or 2030-01-31T12:00:00Z',
    })
    .optional()
    .describe('When the key stops working; UTC unless it has an offset. Never, when absent.'),
  scopes: z
    .array(z.enum(SCOPES, { error: scopesError }), { error: scopesError })
    .min(1)
    .default([SIGN_SCOPE])
    .describe('What the key may do: mint signed URLs, manage the account’s widgets, or both.'),
  allowed_origins: allowedOriginsSchema
    .optional()
    .describe('The only origins that may frame what the key mints. It does not restrict images.'),
  allowed_cidrs: z
    .array(z.string({ error: cidrsError }), { error: cidrsError })
    .max(MOST_CIDRS)
    .optional()
    .describe('The only addresses or CIDR blocks from which the key works.'),
});

export const usageQuerySchema = z.object({
  days: z
    .int({ error: `a whole number from 1 to ${MOST_USAGE_DAYS}` })
    .min(1)
    .max(MOST_USAGE_DAYS)
    .default(DEFAULT_USAGE_DAYS)
    .describe('How many UTC days to report, ending with today.'),
});

const instant = z.iso.datetime();

export const userSchema = z.object({
  id: z.uuid(),
  email: z.string().nullable(),
  name: z.string().nullable(),
});

export const sessionReplySchema = z.object({
  user: userSchema,
  terms_accepted: z.boolean().describe('Whether the user has accepted the current terms.'),
});

export const termsReplySchema = z.object({ version: z.string(), accepted_at: instant });

export const keySchema = z.object({
  id: z.uuid(),
  name: z.string(),
  prefix: z.string().describe('How the key begins, to tell it from others.'),
  scopes: z.array(z.string()),
  active: z.boolean().describe('Neither revoked nor expired.'),
  created_at: instant,
  expires_at: instant.nullable(),
  last_used_at: instant.nullable(),
  revoked_at: instant.nullable(),
  allowed_origins: z.array(z.string()),
  allowed_cidrs: z.array(z.string()),
});

export const keysReplySchema = z.object({ keys: z.array(keySchema) });

export const createdKeySchema = keySchema.extend({
  key: z.string().describe('The key itself. It is shown this once.'),
  warnings: z
    .array(z.object({ code: z.string(), field: z.string(), message: z.string() }))
    .optional()
    .describe('Present only if the body had unknown fields.'),
});

export const embedConfigSchema = z.object({
  id: z.uuid(),
  spec: z.record(z.string(), z.unknown()).describe('A mint body.'),
  created_at: instant,
  last_minted_at: instant,
});

export const embedConfigsReplySchema = z.object({ configs: z.array(embedConfigSchema) });

const limit = z.int().nullable();

export const meReplySchema = z.object({
  caller: z.enum(['session', 'key', 'server']),
  user: userSchema.nullable(),
  scopes: z.array(z.string()).describe('Empty for a session that has yet to accept the terms.'),
  limits: z
    .object({
      mints_per_minute: limit.describe('For this caller.'),
      mints_per_minute_per_address: limit,
      renders_per_minute_per_address: limit,
      renders_per_minute_per_token: limit,
      keys: limit.describe('Active keys of the account.'),
      embed_configs: limit.describe('Distinct embed configurations of the account.'),
    })
    .describe('A limit that is off, or that does not apply to this caller, is null.'),
});

export const usageReplySchema = z.object({
  by_day: z
    .array(z.object({ date: z.iso.date(), mints: z.int() }))
    .describe('Every day asked for, oldest first.'),
  by_key: z
    .array(z.object({ id: z.uuid(), name: z.string(), mints: z.int() }))
    .describe('The keys that minted in those days, busiest first.'),
});

export type KeyEntry = z.infer<typeof keySchema>;
export type CreatedKey = z.infer<typeof createdKeySchema>;
export type EmbedConfig = z.infer<typeof embedConfigSchema>;
export type SessionReply = z.infer<typeof sessionReplySchema>;
export type TermsReply = z.infer<typeof termsReplySchema>;
export type MeReply = z.infer<typeof meReplySchema>;
export type UsageReply = z.infer<typeof usageReplySchema>;
