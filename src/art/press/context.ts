import type { Season } from '../../core/scenery.ts';
import type { Subject } from '../theme.ts';
import type { Atmosphere } from './atmosphere.ts';
import type { CloudShape } from './cloud-shape.ts';
import type { Defs } from './defs.ts';
import type { Palette, Pigments } from './palette.ts';

/** All that the parts of one scene are drawn from. */
export interface SceneContext {
  subject: Subject;
  atmosphere: Atmosphere;
  palette: Palette;
  defs: Defs;
  style: SceneStyle;
}

/** What a theme draws for itself. The press adds the weather. */
export interface SceneStyle {
  pigments: Pigments;
  /** Where the weather stands, in per cent of the width. */
  weatherAt: number;
  /** The way from the weather to the lighthouse or ship: 1 is to the right. */
  inward: 1 | -1;
  clouds: { heap: CloudShape; bank: CloudShape };
  /** The lines of the sky, on the backdrop. */
  ruling(scene: SceneContext): string;
  /** Sun and moon are drawn about the origin. A `dimmed` one is a bare disc. */
  sun(scene: SceneContext, dimmed: boolean): string;
  moon(scene: SceneContext, dimmed: boolean): string;
  /** Of `MOON_RADIUS`. The press shades it to the phase of a particular night. */
  fullMoon(scene: SceneContext, dimmed: boolean): string;
  /** The seasons that it shows besides summer. */
  seasons: readonly Season[];
  /** What lies on the horizon, in the weather's layer. */
  distance(scene: SceneContext): string;
  /** The water and all that stands in it, as whole layers. `air` goes behind what is near. */
  scenery(scene: SceneContext, air: string): string;
}
