import { z } from 'zod';
import { DEMO_CITIES } from '../../embeds/demo.ts';
import { MINT_PATH, RENDER_ENDINGS, RENDER_PATH } from '../../embeds/signed-url.ts';
import type { Operation, Topic } from './operation.ts';

export const GRAPHIC_TYPES = ['text/html', 'image/svg+xml', 'image/png', 'text/plain'];

const mint: Operation = {
  id: 'mint',
  method: 'POST',
  path: MINT_PATH,
  summary: 'Mint a signed URL',
  description:
    'Send `kind`, the fields of that kind, and any of those that all kinds take. This is the clean spelling; the server also forgives others, such as `"61"` for 61.',
  callers: ['session', 'key', 'server'],
  body: {
    schema: 'MintRequest',
    example: { kind: 'card', code: 63, night: true, city: 'Prague', temperature: 9 },
  },
  outcomes: {
    200: {
      description: 'The URL, and when it expires.',
      json: 'Minted',
      headers: ['RateLimit', 'RateLimit-Policy'],
    },
    429: {
      description: 'Too many mints. The body is `{"error":"rate_limited"}`.',
      json: 'RateLimited',
      headers: ['Retry-After', 'RateLimit', 'RateLimit-Policy'],
    },
  },
  errors: [
    'unknown_place',
    'terms_not_accepted',
    'too_many_embed_configs',
    'signing_disabled',
    'weather_unavailable',
  ],
};

const render: Operation = {
  id: 'render',
  method: 'GET',
  path: RENDER_PATH,
  summary: 'Render a graphic',
  description:
    'This is the signed URL: use it as it was minted. Any origin may read every reply, with its `Retry-After` and `Date`. Other query parameters change nothing.',
  parameters: z.object({ t: z.string().describe('The token.') }),
  outcomes: {
    200: {
      description: 'The graphic, in the format that was minted.',
      json: 'GraphicData',
      media: GRAPHIC_TYPES,
      headers: ['Cache-Control', 'ETag'],
    },
    304: { description: 'Your copy is current.', headers: ['Cache-Control', 'ETag'] },
    401: { description: 'A browser’s frame gets a page in place of JSON.', media: ['text/html'] },
    429: { description: 'Too many renders. There is no body.', headers: ['Retry-After'] },
    503: {
      description: 'When the weather is unavailable, the body says so in the minted format.',
      media: GRAPHIC_TYPES,
      headers: ['Retry-After'],
    },
  },
  errors: ['invalid_token', 'expired_token', 'busy', 'weather_unavailable'],
};

const renderWithEnding: Operation = {
  ...render,
  id: 'renderWithEnding',
  path: `${RENDER_PATH}.{ending}`,
  summary: 'Render under a file name',
  description: 'The same, for tools that want a file ending. The minted format is what comes.',
  parameters: z.object({
    ending: z.enum(RENDER_ENDINGS).describe('Choose the one that matches the minted format.'),
    t: z.string().describe('The token.'),
  }),
};

const checkRender: Operation = {
  ...render,
  id: 'checkRender',
  method: 'HEAD',
  summary: 'Check a graphic',
  description: 'The status and headers of a render, without its body. It counts as a render.',
};

const demo: Operation = {
  id: 'demo',
  method: 'GET',
  path: '/api/weather/demo/{id}',
  summary: 'Show a demo city',
  description: 'A live card as an HTML fragment, which can stand in any page. It uses no limit.',
  parameters: z.object({
    id: z
      .enum(DEMO_CITIES.map(({ id }) => id))
      .describe(`${DEMO_CITIES.map(({ id, name }) => `${id} is ${name}`).join(', ')}.`),
    theme: z.string().optional().describe('An unknown one gives the default.'),
  }),
  outcomes: {
    200: { description: 'The card.', media: ['text/html'], headers: ['Cache-Control'] },
  },
  errors: ['not_found'],
};

export const GRAPHICS: Topic = {
  name: 'Graphics',
  description: 'A backend mints a short-lived URL, and a browser renders it.',
  operations: [mint, render, renderWithEnding, checkRender, demo],
};
