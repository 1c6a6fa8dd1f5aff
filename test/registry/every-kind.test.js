import { Command } from 'commander';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { typeNameOf } from '../../src/embeds/request/field-list.ts';
import { mintFieldsOf } from '../../src/embeds/request/schema.ts';
import { KINDS } from '../../src/kinds/index.ts';
import { addMintFlags } from '../../src/server/cli/mint-flags.ts';
import { buildMintBody } from '../../src/site/playground/choices.ts';
import { createForm } from '../../src/site/playground/form.ts';
import { readInitialChoices } from '../../src/site/playground/initial-choices.ts';
import { createChecker, documentOf } from '../openapi/checker.js';
import { createTestClock } from '../support/clock.js';
import { startProvider } from '../support/provider.js';
import { startTestServer } from '../support/server.js';

let provider, server, document, checker, guide, form;
const galleries = [];

beforeAll(async () => {
  provider = await startProvider({ clock: createTestClock() });
  server = await startTestServer({ env: provider.env });
  document = await documentOf(server);
  checker = await createChecker(document);
  guide = (await server.request('/api/docs/developer-integration')).json.markdown;
  form = createForm(server.services);
  for (const theme of server.services.graphics.themes) {
    for (const scheme of ['light', 'dark']) {
      galleries.push((await server.request(`/gallery/${theme}/kinds/${scheme}`)).text);
    }
  }
});
afterAll(() => Promise.all([server.close(), provider.close()]));

function preview(json) {
  const headers = { 'sec-fetch-site': 'same-origin' };
  return server.request('/playground/preview', { method: 'POST', json, headers });
}

function playgroundBody(kind, source) {
  const choices = readInitialChoices(new URLSearchParams({ kind }), form);
  return buildMintBody(form, { ...choices, source });
}

describe.each(KINDS)('$name', (kind) => {
  const { name, weatherFrom } = kind;
  const fields = Object.keys(mintFieldsOf(kind));
  const schemaOf = (suffix) => document.components.schemas[typeNameOf(kind) + suffix];

  test('has its body in OpenAPI', () => {
    expect(Object.keys(schemaOf('Request').properties)).toEqual(fields);
    const { requestBody } = checker.operations.find(({ operationId }) => operationId === 'mint');
    const fits = (body) => checker.fits(requestBody.content['application/json'].schema, body);
    for (const source of weatherFrom) expect(fits(playgroundBody(name, source)), source).toBe(true);
    expect(fits({ kind: name })).toBe(false);
  });

  test('has its JSON in OpenAPI', async () => {
    const { json } = await preview({ kind: name, ...kind.sample.body, format: 'json' });
    const text = json.html.replace(/<\/?pre[^>]*>/g, '').replaceAll('&quot;', '"');
    const reply = JSON.parse(text);
    expect(checker.fits(schemaOf('Data'), reply)).toBe(true);
    expect(checker.fits(schemaOf('Data'), { ...reply, data: {} })).toBe(false);
  });

  test('is in the guide, with every field', () => {
    expect(guide).toContain(`| [\`${name}\`](#${name}) |`);
    const [section] = guide.split(`\n### \`${name}\`\n`)[1].split('\n#');
    for (const field of Object.keys(kind.fields)) expect(section).toContain(`\`${field}\``);
    for (const field of fields) expect(guide).toContain(`\n| \`${field}\` |`);
  });

  test('has a flag for every field', () => {
    const command = new Command();
    addMintFlags(command);
    const flags = command.options.map((option) => option.attributeName());
    expect(flags).toEqual(expect.arrayContaining(fields));
  });

  test('is in the gallery, in every theme and scheme', () => {
    const figure = new RegExp(`<figure data-kind="${name}".*?</figure>`, 's');
    const drawn = galleries.map((page) => /<wg-frame>.*<\/wg-frame>/s.exec(figure.exec(page))[0]);
    expect(new Set(drawn).size).toBe(galleries.length);
  });

  // A source that is an object or a list needs `examples` in its meta, or a place in the sample's body.
  test.each(weatherFrom)('is previewed from `%s`, with no call but the demo’s', async (source) => {
    const { json } = await preview(playgroundBody(name, source));
    expect(json).toMatchObject({ html: expect.stringContaining('<wg-frame>'), warnings: [] });
    expect(json.html).not.toMatch(/unavailable/i);
    const isSample = json.notes.some((note) => note.includes('sample'));
    expect(/\bSample\b/i.test(json.html)).toBe(isSample);
    expect(provider.calls().length).toBeLessThanOrEqual(1);
  });
});

test('the playground leaves out a field that the mint would ignore', () => {
  const choices = {
    ...readInitialChoices(new URLSearchParams(), form),
    days: '3',
    background: 'transparent',
  };
  const fieldsOf = (kind, source) => Object.keys(buildMintBody(form, { ...choices, kind, source }));
  expect(fieldsOf('forecast', 'place')).toEqual(expect.arrayContaining(['days', 'background']));
  expect(fieldsOf('forecast', 'daily')).not.toContain('days');
  expect(fieldsOf('card', 'code')).not.toContain('background');
});
