import { z } from 'zod';
import { presentationFields } from '../../kinds/fields/presentation.ts';
import { FORMAT_BY_ENDING, OEMBED_PATH, VIEW_PREFIX, WIDGETS_PATH } from '../../widgets/address.ts';
import { QUERY_FIELDS } from '../../widgets/schemas.ts';
import { GRAPHIC_TYPES } from './graphics.ts';
import type { Operation, Topic } from './operation.ts';

const ONE_WIDGET = `${WIDGETS_PATH}/{id}`;
const ENDINGS = [...FORMAT_BY_ENDING.keys()].map((ending) => `\`.${ending}\``).join(', ');
const callers = ['session', 'key', 'server'] as const;
const byId = z.object({ id: z.string().describe('From the list, or the end of its URL.') });
const pixels = z.int().min(1).optional();

const SAVING_ERRORS = [
  'unknown_place',
  'terms_not_accepted',
  'signing_disabled',
  'weather_unavailable',
] as const;

const TOO_MANY_MINTS = {
  description: 'Too many mints. The body is `{"error":"rate_limited"}`.',
  json: 'RateLimited',
  headers: ['Retry-After'],
} as const;

const queryFields = QUERY_FIELDS.map((name): [string, z.ZodType] => {
  const field = presentationFields[name];
  // What is absent is as it was saved, not the mint's default.
  const schema = field instanceof z.ZodDefault ? field.unwrap().optional() : field;
  return [name, schema.describe('If `allow` has it. A bad value is ignored.')];
});

const operations: Operation[] = [
  {
    id: 'createWidget',
    method: 'POST',
    path: WIDGETS_PATH,
    summary: 'Make a widget',
    description: 'Saves a mint body behind a public URL. It counts as a mint.',
    callers,
    body: {
      schema: 'WidgetRequest',
      example: { spec: { kind: 'card', place: 'Prague' }, name: 'Prague now' },
    },
    outcomes: { 201: { description: 'The new widget.', json: 'SavedWidget' }, 429: TOO_MANY_MINTS },
    errors: [...SAVING_ERRORS, 'too_many_widgets'],
  },
  {
    id: 'listWidgets',
    method: 'GET',
    path: WIDGETS_PATH,
    summary: 'List widgets',
    description: 'The account’s, or the server credential’s own, oldest first.',
    callers,
    outcomes: { 200: { description: 'The widgets.', json: 'Widgets' } },
    errors: ['terms_not_accepted'],
  },
  {
    id: 'getWidget',
    method: 'GET',
    path: ONE_WIDGET,
    summary: 'Read a widget',
    description: 'One entry of the list.',
    callers,
    parameters: byId,
    outcomes: { 200: { description: 'The widget.', json: 'Widget' } },
    errors: ['terms_not_accepted', 'not_found'],
  },
  {
    id: 'updateWidget',
    method: 'PATCH',
    path: ONE_WIDGET,
    summary: 'Change a widget',
    description:
      'Replaces the fields that you send, `spec` as a whole. The URL stays. It counts as a mint.',
    callers,
    parameters: byId,
    body: {
      schema: 'WidgetChange',
      example: { spec: { kind: 'card', code: 61, city: 'Garden', temperature: 11.4 } },
    },
    outcomes: { 200: { description: 'The widget.', json: 'SavedWidget' }, 429: TOO_MANY_MINTS },
    errors: [...SAVING_ERRORS, 'not_found'],
  },
  {
    id: 'removeWidget',
    method: 'DELETE',
    path: ONE_WIDGET,
    summary: 'Remove a widget',
    description: 'Its URL gives 404 within 10 s, and from caches as they expire.',
    callers,
    parameters: byId,
    outcomes: { 204: { description: 'Removed.' } },
    errors: ['terms_not_accepted', 'not_found'],
  },
  {
    id: 'viewWidget',
    method: 'GET',
    path: `${VIEW_PREFIX}{id}`,
    summary: 'View a widget',
    description:
      'This is the widget’s URL. HTML and every error carry `Refresh`, which keeps a frame live. A browser’s frame gets a page in place of an error’s JSON.',
    parameters: z.object({
      id: z.string().describe(`Add one of ${ENDINGS} for another format than the saved one.`),
      ...Object.fromEntries(queryFields),
    }),
    outcomes: {
      200: {
        description: 'The graphic. While there is no weather, an image is a notice that says so.',
        json: 'GraphicData',
        media: GRAPHIC_TYPES,
        headers: ['Cache-Control', 'ETag'],
      },
      304: { description: 'Your copy is current.', headers: ['Cache-Control', 'ETag'] },
      404: { description: 'Removed, or never made.', media: ['text/html'], headers: ['Refresh'] },
      429: {
        description: 'Too many views from the address, or new images of the widget.',
        media: ['text/html'],
        headers: ['Retry-After', 'Refresh'],
      },
      503: {
        description: 'When the weather is unavailable, the body says so in the format asked for.',
        media: ['text/html', 'text/plain'],
        headers: ['Retry-After', 'Refresh'],
      },
    },
    errors: ['not_found', 'rate_limited', 'busy', 'weather_unavailable', 'store_unavailable'],
  },
  {
    id: 'oembed',
    method: 'GET',
    path: OEMBED_PATH,
    summary: 'Describe a widget by oEmbed',
    description: 'How WordPress, Notion and others turn a pasted URL into a frame.',
    parameters: z.object({
      url: z.url().describe('A widget’s URL, with any query that it allows.'),
      maxwidth: pixels.describe('The frame shrinks to this, and keeps its shape.'),
      maxheight: pixels.describe('The same, for its height.'),
      format: z.literal('json').optional(),
    }),
    outcomes: { 200: { description: 'A `rich` reply.', json: 'Oembed' } },
    errors: [
      'invalid_request',
      'not_found',
      'rate_limited',
      'not_implemented',
      'busy',
      'store_unavailable',
    ],
  },
];

export const WIDGETS: Topic = {
  name: 'Widgets',
  description:
    'A widget is a saved mint body behind a public URL that lasts. To manage them, a key needs the scope `weather_graphics:widgets`.',
  operations,
};
