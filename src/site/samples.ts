import { DEMO_CITIES } from '../embeds/demo.ts';
import type { Abilities } from '../embeds/request/presentation.ts';
import { readMintRequest } from '../embeds/request/read.ts';
import type { Draft, Kind, Spec } from '../kinds/kind.ts';

/** Made-up weather needs no true coordinates, so a place's name is not looked up. */
export function withoutLookup({ place, ...draft }: Draft): Spec {
  const { lat, lon } = DEMO_CITIES[0];
  return { ...draft, place: typeof place === 'string' ? { lat, lon, name: place } : place };
}

/** The spec of a kind's sample. `fields` are added to its mint body. */
export function sampleSpec(kind: Kind, abilities: Abilities, fields: object = {}): Spec {
  const body = { kind: kind.name, ...kind.sample.body, ...fields };
  return withoutLookup(readMintRequest(body, abilities).draft);
}
