import { z } from 'zod';
import { allowedOriginsSchema, LONGEST_NAME } from '../accounts/schemas.ts';
import { mintReplySchema } from '../embeds/request/schema.ts';

/** The fields that a widget may let its URL's query change. */
export const QUERY_FIELDS = [
  'width',
  'height',
  'scheme',
  'background',
  'theme',
  'lang',
  'units',
  'clock',
  'motion',
  'greys',
] as const;
export type QueryField = (typeof QUERY_FIELDS)[number];

export const DEFAULT_ALLOW: readonly QueryField[] = ['width', 'height', 'scheme'];
export const VIEW_DAYS = 30;

// Each `error` ends the sentence `"field" must be …`.
const allowError = `a list of any of ${QUERY_FIELDS.join(', ')}`;

const specSchema = z
  .record(z.string(), z.unknown(), { error: 'a mint body, such as {"kind":"card","place":"Oslo"}' })
  .describe('A mint body of any kind. It keeps its size and `greys` whatever its format.');
const allowSchema = z.array(z.enum(QUERY_FIELDS, { error: allowError }), { error: allowError });

export const widgetRequestSchema = z.object({
  spec: specSchema,
  name: z
    .string({ error: `text of at most ${LONGEST_NAME} characters` })
    .max(LONGEST_NAME)
    .optional()
    .describe('Its title in your list, and in previews of its link. `""` removes it.'),
  allow: allowSchema
    .optional()
    .describe('What the URL’s query may change. A new widget has `width`, `height` and `scheme`.'),
  allowed_origins: allowedOriginsSchema
    .optional()
    .describe('The only origins that may frame it. A key’s own are the default and the most.'),
});

export const widgetChangeSchema = widgetRequestSchema.partial();

const widgetSchema = z.object({
  id: z.string(),
  url: z.url().describe('Public, and the same for as long as the widget exists.'),
  name: z.string().nullable(),
  spec: specSchema,
  allow: allowSchema,
  allowed_origins: z.array(z.string()),
  created_at: z.iso.datetime(),
  updated_at: z.iso.datetime(),
});

export const savedWidgetSchema = widgetSchema.extend({
  place: mintReplySchema.shape.place,
  warnings: mintReplySchema.shape.warnings,
});

export const listedWidgetSchema = widgetSchema.extend({
  views: z.int().describe(`In the last ${VIEW_DAYS} days. Those that a cache served are not seen.`),
});

export const widgetsReplySchema = z.object({ widgets: z.array(listedWidgetSchema) });

export const oembedSchema = z.object({
  version: z.literal('1.0'),
  type: z.literal('rich'),
  title: z.string(),
  provider_name: z.string(),
  provider_url: z.url(),
  html: z.string().describe('One `iframe`.'),
  width: z.int(),
  height: z.int(),
});

export type Widget = z.infer<typeof widgetSchema>;
export type SavedWidget = z.infer<typeof savedWidgetSchema>;
export type ListedWidget = z.infer<typeof listedWidgetSchema>;
export type Oembed = z.infer<typeof oembedSchema>;
