import type { Season } from '../../core/scenery.ts';
import { type Attributes, el } from '../../core/svg.ts';
import type { SceneContext } from './context.ts';
import { createDefs, type Stop, stopsOf } from './defs.ts';

/** Short of the deepest, so that falling snow still adds to it. */
const WINTER_SNOW = 0.85;

export interface SeasonContext extends SceneContext {
  season: Season;
}

/**
 * A part that follows the season, in which `atmosphere.snow` counts the winter's snow too. It is
 * stored once for each season, so keep it small. It has defs of its own, whose ids start with `name`.
 */
export function inSeason(
  scene: SceneContext,
  name: string,
  draw: (scene: SeasonContext) => string,
): string {
  return scene.subject.layers.scenery(({ season }) => {
    const snow = Math.max(scene.atmosphere.snow, season === 'winter' ? WINTER_SNOW : 0);
    const defs = createDefs(`${name}-`);
    const markup = draw({ ...scene, season, defs, atmosphere: { ...scene.atmosphere, snow } });
    return defs.definitions() + markup;
  });
}

/** A downward gradient that follows the season, for a part whose lines do not. */
export function seasonalPaint(
  scene: SceneContext,
  id: string,
  stopsIn: (scene: SeasonContext) => Stop[],
): { definition: string; paint: string } {
  const attributes: Attributes = { id, x2: 0, y2: 1 };
  const definition = inSeason(scene, id, (seasonal) =>
    el('linearGradient', attributes, stopsOf(stopsIn(seasonal))),
  );
  return { definition, paint: `url(#${id})` };
}
