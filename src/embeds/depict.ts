import type { Clock } from '../core/clock.ts';
import type { Graphic } from '../graphics/graphic.ts';
import type { Weather } from '../weather/index.ts';
import { liveGraphic } from './live.ts';
import type { Spec } from './spec.ts';

/** The graphic of a spec that has no `place`. */
export function fixedGraphic(spec: Spec): Graphic {
  if (spec.kind === 'forecast') return { ...spec, kind: 'forecast', days: spec.daily ?? [] };
  return spec as Graphic;
}

/** What a spec shows at this moment. Throws `weather_unavailable`. */
export async function depict(
  spec: Spec,
  services: { weather: Weather; clock: Clock },
): Promise<Graphic> {
  return spec.place ? (await liveGraphic(spec, services)).graphic : fixedGraphic(spec);
}
