import { type Attributes, group, join } from '../../core/svg.ts';
import type { Drawing, Subject } from '../theme.ts';
import { atmosphereOf } from './atmosphere.ts';
import type { SceneContext, SceneStyle } from './context.ts';
import { createDefs } from './defs.ts';
import { departure, rainbow } from './figures/aftermath.ts';
import { cartouche } from './figures/cartouche.ts';
import { ceiling, lesserClouds, mainCloud, nearClouds, thunderclouds } from './figures/clouds.ts';
import { lightning } from './figures/lightning.ts';
import { curtain } from './figures/precipitation.ts';
import { drizzleHaze, shafts, steadyFall } from './figures/shafts.ts';
import { farStorm, sighting } from './figures/sightings.ts';
import { birds, skyTint, stars, sunOrMoon } from './figures/sky.ts';
import { veil } from './figures/veils.ts';
import { wind } from './figures/winds.ts';
import { type Anchor, backdrop, layer } from './layers.ts';
import { animate, MOTIONS } from './motions.ts';
import { paletteOf } from './palette.ts';

/** On a tall plate the weather rises into the spare sky, unless it has to touch the water. */
function anchorOf({
  sighting: seen,
  lightning: strokes,
  wind: blowing,
  veil: hanging,
}: Subject): Anchor {
  return seen || strokes || blowing?.figure === 'funnel' || hanging ? 'Max' : 'Mid';
}

function colorsOfMainCloud(scene: SceneContext): Attributes {
  const { lightning: strokes, sighting: seen, precipitation } = scene.subject;

  if (strokes && strokes !== 'distant') return thunderclouds(scene);
  return nearClouds(scene, seen || precipitation?.forms.includes('hail') ? 0.35 : 0);
}

function clouds(scene: SceneContext): string {
  const { subject } = scene;
  const { aftermath, precipitation, veil: hanging, wind: blowing } = subject;
  if (aftermath && !precipitation) return departure(scene, aftermath);
  const sandy = blowing?.figure === 'sandstorm';
  if (hanging?.skyHidden || sandy) return '';
  return animate('drift', group(colorsOfMainCloud(scene), mainCloud(scene)));
}

/** Draws one scene, from the sky forwards. */
export function composeScene(style: SceneStyle, subject: Subject): Drawing {
  const atmosphere = atmosphereOf(subject);
  const palette = paletteOf(style.pigments, atmosphere, subject);
  const scene: SceneContext = { subject, atmosphere, palette, style, defs: createDefs() };
  const aloft = (...figures: string[]): string =>
    layer(style.weatherAt, anchorOf(subject), figures);
  const low = (...figures: string[]): string => layer(style.weatherAt, 'Max', figures);
  const veiled = veil(scene);
  const blown = wind(scene);

  const picture = join(
    backdrop(skyTint(scene), steadyFall(scene), ceiling(scene), style.ruling(scene), stars(scene)),
    aloft(sunOrMoon(scene), shafts(scene), lesserClouds(scene)),

    low(rainbow(scene), style.distance(scene), farStorm(scene)),
    aloft(clouds(scene), birds(scene)),
    style.scenery(scene, low(drizzleHaze(scene), sighting(scene), veiled.behind, blown.behind)),
    low(veiled.before, blown.before),
    aloft(curtain(scene), lightning(scene)),
    cartouche(scene),
  );
  const markup = scene.defs.definitions() + group({ 'stroke-linejoin': 'round' }, picture);
  return { markup, motions: MOTIONS };
}
