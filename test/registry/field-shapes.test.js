import { Command } from 'commander';
import { describe, expect, test } from 'vitest';
import { writeClientSpec } from '../../scripts/generate/client-spec.ts';
import { listFields } from '../../src/embeds/request/field-list.ts';
import { KINDS } from '../../src/kinds/index.ts';
import { addMintFlags, toMintBody } from '../../src/server/cli/mint-flags.ts';
import { fieldTable } from '../../src/site/guide/tables.ts';
import { buildMintBody } from '../../src/site/playground/choices.ts';
import { inputFor } from '../../src/site/playground/inputs.ts';
import { UNUSUAL_KIND } from './unusual-kind.js';

const ALL = [...KINDS, UNUSUAL_KIND];
const FIELDS = listFields(UNUSUAL_KIND.fields);

describe('flags', () => {
  function createCommand() {
    const command = new Command().exitOverride().configureHelp({ helpWidth: 999 });
    addMintFlags(command, ALL);
    return command;
  }

  test.each([
    ['--code 3 --night', { kind: 'card', code: '3', night: true }],
    ['--temperature -6.2 --city {x', { kind: 'card', temperature: -6.2, city: '{x' }],
    ['--place {"lat":1,"lon":2}', { kind: 'card', place: { lat: 1, lon: 2 } }],
    ['--days 3 --night --place Oslo', { kind: 'forecast', days: '3', night: true, place: 'Oslo' }],
    ['--days 9 --path ["A","B"]', { kind: 'long_walk', days: '9', path: ['A', 'B'] }],
    ['--extras mud,uv --dog', { kind: 'long_walk', extras: ['mud', 'uv'], dog: true }],
    ['--extras ["uv"]', { kind: 'long_walk', extras: ['uv'] }],
    ['--extras=', { kind: 'long_walk', extras: [] }],
    ['--kind poster --ttl_seconds 5', { kind: 'poster', ttl_seconds: '5' }],
  ])('%s', (words, body) => {
    const flags = createCommand().parse(words.split(' '), { from: 'user' }).opts();
    expect(toMintBody(flags, ALL)).toEqual(body);
  });

  test('the help gives each kind’s range of a field', () => {
    const help = createCommand().helpInformation();
    expect(help).toMatch(/--days <number> +\[forecast\].*1 to 16.*Default: 7\./);
    expect(help).toContain('[long_walk] How long. (7 to 365) Default: 30.');
  });
});

describe('controls', () => {
  const controls = FIELDS.map((field) => ({
    ...inputFor(field),
    name: field.name,
    field: field.name,
  }));
  const untouched = Object.fromEntries(controls.map(({ name, absent }) => [name, absent]));
  const bodyOf = (choices) =>
    buildMintBody({ sources: {}, controls }, { ...untouched, ...choices });

  test('each shape has its input, which sends nothing until it is touched', () => {
    const types = controls.map(({ type }) => type);
    expect(types).toEqual(['json', 'number', 'checkboxes', 'date', 'switch', 'checkbox']);
    expect(untouched.extras).toBe('mud,uv');
    expect(bodyOf({})).toEqual({});
  });

  test('what is typed is sent in its clean spelling', () => {
    const typed = { path: '{"gpx":"x"}', days: ' 9', extras: '', pace: 'fast', dog: 'true' };
    expect(bodyOf(typed)).toEqual({
      path: { gpx: 'x' },
      days: 9,
      extras: [],
      pace: 'fast',
      dog: true,
    });
  });
});

test('a table has the values, the defaults and the inner fields of every shape', () => {
  const properties = Object.fromEntries(FIELDS.map(({ name, schema }) => [name, schema]));
  expect(fieldTable({ properties }, { depth: 1 }).split('\n')).toEqual(
    expect.arrayContaining([
      '| `path` | list of 2 or more or object |  |',
      '| `path[].name` | text |  |',
      '| `path.gpx` | text |  |',
      '| `days` | 7 to 365 | How long. Default: `30`. |',
      '| `extras` | list from `mud`, `wind_chill`, `uv` | Default: `["uv","mud"]`. |',
    ]),
  );
});

test('the client’s types have every shape', async () => {
  const types = await writeClientSpec(ALL);
  const [own] = /export interface LongWalkSpec .*?\n\}/s.exec(types);
  expect(own).toMatch(/path:\s+\| readonly \(\s+\| string\s+\| Coordinates.*gpx: string/s);
  expect(own).toContain('/** How long. Range: 7 to 365. Default: `30`. */');
  expect(own).toContain("extras?: readonly ('mud' | 'wind_chill' | 'uv')[];");
});
