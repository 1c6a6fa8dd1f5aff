import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { KIND_NAMES } from '../../src/kinds/index.ts';

const COMMON_PARTS = {
  name: "'gauge'",
  description: "'A gauge.'",
  fields: '{ level: z.number().optional() }',
  weatherFrom: "['level']",
  clean: '({ level = 0 }) => ({ level })',
  load: '({ level }) => ({ model: { level } })',
  summarize: '({ level }) => String(level)',
  data: '{ schema: z.object({ level: z.number() }), of: ({ level }) => ({ level }) }',
  sample: '{ body: {}, models: { usual: () => ({ level: 1 }), missing: () => ({ level: 0 }) } }',
};
const CHART = {
  ...COMMON_PARTS,
  size: '() => ({ width: 1, height: 1 })',
  frames: '() => []',
  smallest: '{ width: 1, height: 1 }',
  heading: '() => false',
  draw: '() => undefined',
};
const PICTURE = {
  ...COMMON_PARTS,
  drawing: "'icon'",
  picture: '() => ({ code: 0, night: false, labels: NO_LABELS })',
};

function defineKind(parts) {
  const members = Object.entries(parts).filter(([, code]) => code !== undefined);
  return `import { z } from 'zod';
    import { NO_LABELS } from '../../src/graphics/content.ts';
    import { defineKind } from '../../src/kinds/kind.ts';
    defineKind({ ${members.map(([part, code]) => `${part}: ${code}`).join(',\n')} });`;
}

function useClient(code) {
  return `import { type Client, type Day, type Kind, type KindSpec, type Spec } from '../../src/client/index.ts';
    declare const client: Client;
    ${code}`;
}

const without = (parts, part) => [
  `a kind without ${part}`,
  defineKind({ ...parts, [part]: undefined }),
];

const ACCEPTED = Object.entries({
  'a whole chart': defineKind(CHART),
  'a whole picture': defineKind(PICTURE),
  'every kind’s name': useClient(`const names: Kind[] = ${JSON.stringify(KIND_NAMES)};`),
  'a spec of any kind': useClient(
    'declare const spec: KindSpec; client.mint(spec); const any: Spec = spec;',
  ),
  'a new kind’s fields': useClient("client.handler({ kind: 'meteogram', place: 'A', hours: 6 });"),
  'a program for the first release': readFileSync('test/registry/first-release.ts.txt', 'utf8'),
});

const REFUSED = [
  ...Object.keys(CHART).map((part) => without(CHART, part)),
  ...['drawing', 'picture'].map((part) => without(PICTURE, part)),
  ...Object.entries({
    'a source that is no field': defineKind({ ...CHART, weatherFrom: "['place']" }),
    'a sample without missing values': defineKind({
      ...CHART,
      sample: '{ body: {}, models: { usual: () => ({ level: 1 }) } }',
    }),
    'a summary of another model': defineKind({ ...CHART, summarize: '({ depth }) => depth' }),
    'data that is not as its schema says': defineKind({
      ...CHART,
      data: '{ schema: z.string(), of: () => 1 }',
    }),
    'an unknown kind': useClient("client.mint({ kind: 'poster' });"),
    'a misspelt field': useClient("client.mint({ kind: 'card', code: 1, citty: 'Oslo' });"),
    'another kind’s new field': useClient(
      "client.handler({ kind: 'icon', code: 1, season: 'winter' });",
    ),
    'another kind’s field in a KindSpec': useClient(
      "const spec: KindSpec = { kind: 'icon', days: 3 };",
    ),
    'a new kind with a card’s field': useClient(
      "client.mint({ kind: 'meteogram', place: 'A', night: true });",
    ),
    'an unknown scheme': useClient("client.mint({ kind: 'card', code: 1, scheme: 'sepia' });"),
  }),
];

let errorsIn;

/** One program holds every case, each as a file that is not on the disk. */
beforeAll(() => {
  const cases = [...ACCEPTED, ...REFUSED].map(([, code]) => code);
  const paths = cases.map((_code, index) =>
    resolve(`test/registry/case-${index}.ts`).replaceAll('\\', '/'),
  );
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const options = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, resolve('.')).options,
    types: ['node'],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => cases[paths.indexOf(path)] ?? ts.sys.readFile(path);
  const program = ts.createProgram(paths, options, host);
  errorsIn = (code) => {
    const file = program.getSourceFile(paths[cases.indexOf(code)]);
    expect(program.getSyntacticDiagnostics(file)).toEqual([]);
    return program
      .getSemanticDiagnostics(file)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  };
});

test.each(ACCEPTED)('the compiler accepts %s', (_name, code) => {
  expect(errorsIn(code)).toEqual([]);
});

test.each(REFUSED)('the compiler refuses %s', (_name, code) => {
  expect(errorsIn(code)).not.toEqual([]);
});
