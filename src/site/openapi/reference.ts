import { formatCodeList } from '../../core/describe-values.ts';
import { toJsonSchema } from '../../core/json-schema.ts';
import { KINDS } from '../../kinds/index.ts';
import type { Kind } from '../../kinds/kind.ts';
import type { Settings } from '../../server/settings/index.ts';
import { fieldTable, formatTable } from '../guide/tables.ts';
import { writeExampleRequest } from './example.ts';
import {
  listResponses,
  type DocumentedResponse,
  type CallerKind,
  type Operation,
} from './operation.ts';
import { BODIES, REPLIES } from './schemas.ts';
import { GENERAL_RULES, listTopics } from './topics.ts';

const CALLERS: Record<CallerKind, string> = {
  session: 'a session',
  key: 'a personal key',
  server: 'the server credential',
};

export const DATA_RULES =
  'This is `data` in the format `json`. Numbers are in the `units` that were minted, and `null` is a value that is missing.';

export const EXAMPLE_RULES =
  'In the examples, a word after `$` is a shell variable for you to set, such as your key.';

interface Context {
  settings: Settings;
  /** The link to each kind's own fields. */
  kindFieldsUrl: string;
}

export function describeCallers({ callers }: Operation): string {
  if (!callers) return 'Open to anyone.';
  const names = callers.map((caller) => CALLERS[caller]);
  return `Needs ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(names)}.`;
}

function statusRow({ status, errors, description, headers }: DocumentedResponse): string[] {
  const parts = [
    errors.length > 0 && `${formatCodeList(errors)}.`,
    description,
    headers && `With ${formatCodeList(headers)}.`,
  ];
  return [`**${status}**`, parts.filter(Boolean).join(' ')];
}

function requestParts({ parameters, body }: Operation, kindFieldsUrl: string): string[] {
  const parts = [];
  if (parameters) parts.push('#### Parameters', fieldTable(toJsonSchema(parameters, 'input')));
  if (body) {
    const fields = fieldTable(toJsonSchema(BODIES[body.schema], 'input'), { depth: 1 });
    parts.push('#### Body', fields);
    if (body.schema === 'MintRequest')
      parts.push(`Each kind also has [fields of its own](${kindFieldsUrl}).`);
  }
  return parts;
}

function replyParts(operation: Operation): string[] {
  if (operation.method === 'HEAD') return [];
  const answers = listResponses(operation);
  const statuses = formatTable(['Status', 'Meaning'], answers.map(statusRow));
  const json = answers[0]?.json;
  if (!json) return ['#### Replies', statuses];
  const fields = fieldTable(toJsonSchema(REPLIES[json], 'output'), { depth: 1, mark: 'optional' });
  const lead =
    json === 'GraphicData'
      ? 'The format `json` has these fields, with [each kind’s data](#data-of-each-kind):'
      : `A ${answers[0]?.status} has these fields:`;
  return ['#### Replies', statuses, lead, fields];
}

function operationParts(operation: Operation, { settings, kindFieldsUrl }: Context): string[] {
  const { summary, method, path, description } = operation;
  return [
    `### ${summary}`,
    `> **${method}** \`${path}\``,
    `${description} ${describeCallers(operation)}`,
    ['```sh', writeExampleRequest(operation, settings.baseUrl), '```'].join('\n'),
    ...requestParts(operation, kindFieldsUrl),
    ...replyParts(operation),
  ];
}

export function dataTable({ data }: Kind): string {
  return fieldTable(toJsonSchema(data.schema, 'output'), { depth: 2, mark: 'optional' });
}

/** A section for each topic, as blocks of Markdown. */
export function describeRoutes(context: Context): string[] {
  return listTopics(context.settings).flatMap(({ name, description, operations }) => [
    `## ${name}`,
    description,
    ...operations.flatMap((operation) => operationParts(operation, context)),
  ]);
}

/** The OpenAPI document's content, for people. */
export function referenceMarkdown(settings: Settings): string {
  return [
    '# API reference',
    'Every route, with its fields and its replies. Tools can read the same as [OpenAPI 3.1](/api/openapi.json). If you are new here, start with the [guide](/doc).',
    '## Basics',
    `Paths start from \`${settings.baseUrl}\`. A key travels as \`Authorization: Bearer …\` or \`X-API-Key: …\`. The guide has the [limits](/doc#limits) and explains each [error](/doc#errors).`,
    GENERAL_RULES,
    EXAMPLE_RULES,
    ...describeRoutes({ settings, kindFieldsUrl: '/doc#kinds' }),
    '## Data of each kind',
    DATA_RULES,
    ...KINDS.flatMap((kind) => [`### \`${kind.name}\``, dataTable(kind)]),
  ].join('\n\n');
}
