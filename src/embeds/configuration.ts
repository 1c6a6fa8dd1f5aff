import { kindOf } from '../kinds/index.ts';
import type { Draft } from '../kinds/kind.ts';
import { VERSION_1_CONFIGURATION } from './version-1.ts';

/**
 * The part of a request that counts against an account's quota, as a mint body: the kind, the theme
 * and the kind's own fields. Its JSON identifies stored configurations, so the order is fixed.
 */
export function configurationOf(draft: Draft): object {
  const kind = kindOf(draft);
  const body: Record<string, unknown> = { ...draft, ...kind.toBody?.(draft) };
  const names = new Set([...VERSION_1_CONFIGURATION, ...Object.keys(kind.fields).sort()]);
  return Object.fromEntries([...names].map((name) => [name, body[name]]));
}
