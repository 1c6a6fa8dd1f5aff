import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { expect } from 'vitest';

export async function documentOf(server) {
  return (await server.request('/api/openapi.json')).json;
}

export function operationsOf({ paths }) {
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ path, method, ...operation })),
  );
}

/** Calls operations by id, and holds each reply to the document. `met` has each "id status" seen. */
export async function createChecker(document) {
  const validator = new Validator();
  await validator.validate(structuredClone(document));
  const operations = operationsOf(validator.resolveRefs());
  const ajv = addFormats(new Ajv({ allowUnionTypes: true }));
  // A hint for code generators. The `oneOf` beside it does the checking.
  ajv.addKeyword('discriminator');
  const met = new Set();

  function expectToFit(schema, value) {
    ajv.validate(schema, value);
    expect(ajv.errors, JSON.stringify(value)).toBeNull();
  }

  function expectDescribed({ operationId, method, responses }, reply) {
    const response = responses[reply.status];
    expect(response, `${operationId} gave ${reply.status}: ${reply.text}`).toBeDefined();
    for (const name of Object.keys(response.headers ?? {})) {
      expect(reply.headers).toHaveProperty(name.toLowerCase());
    }
    if (!response.content || method === 'head') return expect(reply.text).toBe('');
    const [type] = reply.headers['content-type'].split(';');
    expect(Object.keys(response.content)).toContain(type);
    const { schema } = response.content[type];
    return schema && expectToFit(schema, reply.json);
  }

  /** `caller` is a server or a session. Without `json`, a body is the document's own example. */
  async function call(caller, id, status, { id: pathId, query = '', ...options } = {}) {
    const operation = operations.find(({ operationId }) => operationId === id);
    const { schema, example } = operation.requestBody?.content['application/json'] ?? {};
    const json = options.json ?? example;
    if (schema && status < 300) expectToFit(schema, json);
    const path = operation.path.replace('{id}', pathId).replace('{ending}', 'png') + query;
    const method = operation.method.toUpperCase();
    const reply = await caller.request(path, { ...options, method, json });
    expect(reply.status, `${id}: ${reply.text.slice(0, 200)}`).toBe(status);
    expectDescribed(operation, reply);
    met.add(`${id} ${status}`);
    return reply;
  }

  return { call, met, operations, fits: (schema, value) => ajv.validate(schema, value) };
}
