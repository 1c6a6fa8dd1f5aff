import type { Settings } from '../../server/settings/index.ts';
import { ACCOUNTS } from './accounts.ts';
import { GRAPHICS } from './graphics.ts';
import type { Operation, Topic } from './operation.ts';
import { SERVICE } from './service.ts';
import { WIDGETS } from './widgets.ts';

export const GENERAL_RULES =
  'An error is JSON with `error`, `message` and, where one is to blame, `field`. An unknown path gets 404 `not_found`, and a wrong method 405 `method_not_allowed` with `Allow`. Every `GET` also answers `HEAD`.';

function forServerOnly(operation: Operation): Operation {
  return operation.callers ? { ...operation, callers: ['server'] } : operation;
}

/** The routes that this deployment has. */
export function listTopics({ accounts, widgets }: Settings): Topic[] {
  if (accounts.enabled) return [GRAPHICS, ...(widgets ? [WIDGETS] : []), ACCOUNTS, SERVICE];
  return [GRAPHICS, SERVICE].map((topic) => ({
    ...topic,
    operations: topic.operations.map(forServerOnly),
  }));
}
