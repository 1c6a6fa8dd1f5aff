import type { Settings } from '../../server/settings/index.ts';
import { describeCallers } from '../openapi/reference.ts';
import { listTopics } from '../openapi/topics.ts';
import { headingId } from './layout.ts';
import { formatTable } from './tables.ts';

/** Every route of a deployment, each linked to its heading in the reference at `referenceUrl`. */
export function endpointsTable(
  settings: Settings,
  referenceUrl = `${settings.baseUrl}/reference`,
): string {
  const rows = listTopics(settings)
    .flatMap(({ operations }) => operations)
    .map((operation) => [
      `\`${operation.method} ${operation.path}\``,
      `[${operation.summary}](${referenceUrl}#${headingId(operation.summary)})`,
      describeCallers(operation),
    ]);
  return formatTable(['Endpoint', 'Use it to', 'Access'], rows);
}
