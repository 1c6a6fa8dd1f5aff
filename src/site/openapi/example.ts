import { toJsonSchema } from '../../core/json-schema.ts';
import { formatLiteral, JSON_DIALECT, quoteForShell } from '../playground/literals.ts';
import { KEY_VARIABLE } from '../playground/snippets.ts';
import type { Operation } from './operation.ts';

const COOKIE_FILE = 'cookies.txt';
const VARIABLES: Record<string, string> = { t: 'TOKEN' };

/** Those that must be sent: each with its first listed value, or else a shell variable. */
function listParameters({ parameters }: Operation): [name: string, value: string][] {
  if (!parameters) return [];
  const { properties = {}, required = [] } = toJsonSchema(parameters, 'input');
  return required.map((name) => {
    const schema = properties[name];
    const listed = typeof schema === 'object' ? schema.enum?.[0] : undefined;
    return [
      name,
      typeof listed === 'string' ? listed : `$${VARIABLES[name] ?? name.toUpperCase()}`,
    ];
  });
}

function listCredentials({ callers = [], outcomes }: Operation): string[] {
  const setsCookie = Object.values(outcomes).some(({ headers }) => headers?.includes('Set-Cookie'));
  if (setsCookie) return [`-b ${COOKIE_FILE} -c ${COOKIE_FILE}`];
  if (callers.some((caller) => caller !== 'session')) {
    return [`-H "Authorization: Bearer $${KEY_VARIABLE}"`];
  }
  return callers.length > 0 ? [`-b ${COOKIE_FILE}`] : [];
}

function chooseCommand({ method, body, outcomes }: Operation): string {
  if (method === 'HEAD') return 'curl -I';
  if (outcomes[200]?.media?.includes('application/gzip')) return 'curl -O';
  return method === (body ? 'POST' : 'GET') ? 'curl' : `curl -X ${method}`;
}

/** A command that calls the operation. */
export function writeExampleRequest(operation: Operation, baseUrl: string): string {
  const { body } = operation;
  let { path } = operation;
  const query: string[] = [];
  for (const [name, value] of listParameters(operation)) {
    if (path.includes(`{${name}}`)) path = path.replace(`{${name}}`, () => value);
    else query.push(`-G --data-urlencode "${name}=${value}"`);
  }
  const json = body && quoteForShell(formatLiteral(body.example, JSON_DIALECT));
  return [
    `${chooseCommand(operation)} "${baseUrl}${path}"`,
    ...query,
    ...listCredentials(operation),
    ...(json ? [`-H 'Content-Type: application/json'`, `-d ${json}`] : []),
  ].join(' \\\n  ');
}
