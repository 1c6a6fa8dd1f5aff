import type { z } from 'zod';
import { coerceKeyword } from '../../core/coerce.ts';
import { LANDSCAPES, type Scenery, SEASONS, type Surroundings } from '../../core/scenery.ts';
import { withCoercer } from './coerce.ts';
import { oneOf } from './types.ts';

export type SceneryChoice = Partial<Pick<Scenery, 'landscape' | 'season'>>;

function coerceSeason(value: unknown): unknown {
  const season = coerceKeyword(value);
  return season === 'fall' ? 'autumn' : season;
}

export const sceneryFields = {
  landscape: oneOf(LANDSCAPES)
    .optional()
    .describe('The land in `alibrio`. When absent: that of `place`, or else `lake`.'),
  season: withCoercer(oneOf(['spring', ...SEASONS]), coerceSeason)
    .optional()
    .describe('`spring` is drawn as `summer`. When absent: that of `place`, or else `summer`.'),
};

export function cleanScenery({
  landscape,
  season,
}: z.output<z.ZodObject<typeof sceneryFields>>): SceneryChoice {
  return { landscape, season: season === 'spring' ? 'summer' : season };
}

/** What was sent wins over the place's own. A landscape that was sent has no skyline. */
export function chosenScenery(sent: SceneryChoice, own?: Scenery): Surroundings {
  return {
    landscape: sent.landscape ?? own?.landscape,
    season: sent.season ?? own?.season,
    skyline: sent.landscape ? undefined : own?.skyline,
  };
}
