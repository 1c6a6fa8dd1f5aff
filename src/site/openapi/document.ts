import type { z } from 'zod';
import { asObject, toJsonSchema } from '../../core/json-schema.ts';
import type { Services } from '../../server/services.ts';
import { ERROR_MEANINGS } from '../guide/meanings.ts';
import { describeKindSchemas } from './kinds.ts';
import { listResponses, type DocumentedResponse, type Operation } from './operation.ts';
import { BODIES, HEADERS, pathOfSchema, REPLIES } from './schemas.ts';
import { GENERAL_RULES, listTopics } from './topics.ts';

const JSON_TYPE = 'application/json';
const SERVER_FAULT: DocumentedResponse = { status: 500, errors: ['internal_error'] };

function reference(name: string): object {
  return { $ref: pathOfSchema(name) };
}

function describeContent({ json, media = [], errors }: DocumentedResponse): object | undefined {
  const content: Record<string, object> = Object.fromEntries(media.map((type) => [type, {}]));
  if (json) content[JSON_TYPE] = { schema: reference(json) };
  if (errors.length > 0) {
    const narrowed = { type: 'object', properties: { error: { enum: errors } } };
    content[JSON_TYPE] = { schema: { allOf: [reference('Error'), narrowed] } };
  }
  return Object.keys(content).length > 0 ? content : undefined;
}

function describeResponse(answer: DocumentedResponse, { method }: Operation): object {
  const meanings = answer.errors.map((code) => `\`${code}\`: ${ERROR_MEANINGS[code]}`);
  const headers = answer.headers?.map(
    (name) => [name, { $ref: `#/components/headers/${name}` }] as const,
  );
  return {
    description: [...meanings, answer.description].filter(Boolean).join('\n\n'),
    headers: headers && Object.fromEntries(headers),
    content: method === 'HEAD' ? undefined : describeContent(answer),
  };
}

function describeParameters(parameters: z.ZodObject, path: string): object[] {
  const { properties = {}, required = [] } = toJsonSchema(parameters, 'input');
  return Object.entries(properties).map(([name, node]) => {
    const { description, ...schema } = asObject(node);
    const place = path.includes(`{${name}}`) ? 'path' : 'query';
    return { name, in: place, required: required.includes(name), description, schema };
  });
}

function describeSecurity({ callers = [] }: Operation): object[] {
  const schemes = callers.flatMap((caller) =>
    caller === 'session' ? caller : ['bearer', 'apiKey'],
  );
  return [...new Set(schemes)].map((scheme) => ({ [scheme]: [] }));
}

function describeOperation(operation: Operation, tag: string): object {
  const { id, path, summary, description, parameters, body } = operation;
  const answers = [...listResponses(operation), SERVER_FAULT];
  return {
    operationId: id,
    tags: [tag],
    summary,
    description,
    security: describeSecurity(operation),
    parameters: parameters && describeParameters(parameters, path),
    requestBody: body && {
      required: BODIES[body.schema].safeParse({}).error !== undefined,
      content: { [JSON_TYPE]: { schema: reference(body.schema), example: body.example } },
    },
    responses: Object.fromEntries(
      answers.map((answer) => [answer.status, describeResponse(answer, operation)]),
    ),
  };
}

function mapValues<Value>(record: Record<string, Value>, change: (value: Value) => object): object {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value)]));
}

function describeComponents(settings: Services['settings']): object {
  const description = 'A personal key, or the server credential.';
  const prefix = settings.baseUrl.startsWith('https:') ? '__Host-' : '';
  const session = { type: 'apiKey', in: 'cookie', name: `${prefix}weatherglass_session` };
  return {
    schemas: {
      ...mapValues<z.ZodType>(BODIES, (schema) => toJsonSchema(schema, 'input')),
      ...mapValues<z.ZodType>(REPLIES, (schema) => toJsonSchema(schema, 'output')),
      ...describeKindSchemas(),
    },
    headers: mapValues(HEADERS, (text) => ({ description: text, schema: { type: 'string' } })),
    securitySchemes: {
      bearer: { type: 'http', scheme: 'bearer', description },
      apiKey: { type: 'apiKey', in: 'header', name: 'X-API-Key', description },
      ...(settings.accounts.enabled && { session }),
    },
  };
}

/** This deployment's routes as OpenAPI 3.1. */
export function openApiDocument({ settings, version }: Services): object {
  const topics = listTopics(settings);
  const paths: Record<string, Record<string, object>> = {};
  for (const { name, operations } of topics) {
    for (const operation of operations) {
      (paths[operation.path] ??= {})[operation.method.toLowerCase()] = describeOperation(
        operation,
        name,
      );
    }
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'Weatherglass',
      version,
      summary: 'Weather graphics for any page, as widgets or short-lived signed embeds.',
      description: GENERAL_RULES,
      license: { name: 'MIT', identifier: 'MIT' },
    },
    externalDocs: { description: 'Integration guide', url: `${settings.baseUrl}/doc` },
    servers: [{ url: settings.baseUrl }],
    tags: topics.map(({ name, description }) => ({ name, description })),
    paths,
    components: describeComponents(settings),
  };
}
