import { accuracy } from './accuracy/index.ts';
import { alerts } from './alerts/index.ts';
import { air } from './air/index.ts';
import { board } from './board/index.ts';
import { card } from './card/index.ts';
import { climate } from './climate/index.ts';
import { forecast } from './forecast/index.ts';
import { icon } from './icon/index.ts';
import type { Kind } from './kind.ts';
import { marine } from './marine/index.ts';
import { meteogram } from './meteogram/index.ts';
import { sun } from './sun/index.ts';
import { nowcast } from './nowcast/index.ts';
import { route } from './route/index.ts';
import { visual } from './visual/index.ts';

/** Every kind of graphic, in the order in which the docs and the site list them. */
export const KINDS: readonly Kind[] = [
  visual,
  card,
  icon,
  forecast,
  meteogram,
  board,
  sun,
  climate,
  accuracy,
  nowcast,
  alerts,
  air,
  marine,
  route,
  // One line registers a kind.
];

/** What the command line draws when it is told no kind, and where the playground starts. */
export const DEFAULT_KIND: Kind = card;

export const KIND_NAMES: readonly string[] = KINDS.map(({ name }) => name);

const BY_NAME = new Map(KINDS.map((kind) => [kind.name, kind]));

export function findKind(name: string): Kind | undefined {
  return BY_NAME.get(name);
}

/** The kind of a spec that has been cleaned or verified. */
export function kindOf({ kind }: { kind: string }): Kind {
  const found = BY_NAME.get(kind);
  if (!found) throw new TypeError(`There is no kind "${kind}".`);
  return found;
}
