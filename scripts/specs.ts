import { readMintRequest } from '../src/embeds/request/read.ts';
import type { Graphics } from '../src/kinds/graphics.ts';
import type { Spec } from '../src/kinds/kind.ts';

const ANYWHERE = { lat: 50.09, lon: 14.42 };

/** What a mint makes of a body, but with no look-up of its place. */
export function specOf(body: Record<string, unknown>, graphics: Graphics): Spec {
  const { draft } = readMintRequest(body, graphics);
  const { place } = draft;
  return { ...draft, place: typeof place === 'string' ? { ...ANYWHERE, name: place } : place };
}
