import type { Operation, SuccessResponse, Topic } from './operation.ts';

function document(id: string, path: string, summary: string, content: SuccessResponse): Operation {
  const { description } = content;
  const outcomes = { 200: { ...content, description: 'The document.' } };
  return { id, method: 'GET', path, summary, description, outcomes };
}

const me: Operation = {
  id: 'me',
  method: 'GET',
  path: '/api/me',
  summary: 'Identify the caller',
  description: 'Tries a key without spending a mint, and tells its limits.',
  callers: ['session', 'key', 'server'],
  outcomes: { 200: { description: 'The caller.', json: 'Caller' } },
};

const health: Operation = {
  id: 'health',
  method: 'GET',
  path: '/health',
  summary: 'Check health',
  description: 'For load balancers and monitors.',
  outcomes: {
    200: { description: 'The instance serves renders, though it may be degraded.', json: 'Health' },
    503: { description: 'The instance cannot serve renders.', json: 'Health' },
  },
};

export const SERVICE: Topic = {
  name: 'Service',
  description: 'The deployment, about itself.',
  operations: [
    me,
    health,
    {
      ...health,
      id: 'apiHealth',
      path: '/api/health',
      summary: 'Check health under /api',
      description: 'The same as `/health`, for proxies that pass on only `/api`.',
    },
    document('guidePage', '/doc', 'Read the guide', {
      description: 'The integration guide as a page.',
      media: ['text/html'],
    }),
    document('guide', '/api/docs/developer-integration', 'Get the guide as JSON', {
      description: 'The same guide as Markdown, for tools and coding agents.',
      json: 'Guide',
    }),
    document('openApi', '/api/openapi.json', 'Get the OpenAPI document', {
      description: 'These routes as OpenAPI 3.1.',
      json: 'OpenApi',
    }),
    document('element', '/embed.js', 'Load the element', {
      description: 'The script that defines `<weather-glass>`. Any origin may load it.',
      media: ['text/javascript'],
    }),
    document('client', '/weatherglass-client.tgz', 'Get the client', {
      description: 'The `weatherglass-client` package. Give this URL to `npm install`.',
      media: ['application/gzip'],
    }),
  ],
};
