import { mix } from '../../../core/color.ts';
import { el, join, num, path } from '../../../core/svg.ts';
import { darkPartOfMoon, litShareOfMoon } from '../../kit/moon.ts';
import type { SceneContext } from '../context.ts';
import { createDefs } from '../defs.ts';
import { lerp, stroke } from '../paths.ts';

export const MOON_RADIUS = 39;
export const HALO_RADIUS = 135;

/** How much of a full moon's light the sky and the water show. */
function brightnessOf(phase: number | undefined): number {
  return phase === undefined ? 1 : Number(num(Math.sqrt(litShareOfMoon(phase)), 2));
}

function isThin(phase: number): boolean {
  return litShareOfMoon(phase) < 0.25;
}

/** It is hatched and rimmed, so that every phase is round and a new moon still shows. */
function darkSide({ palette, defs }: SceneContext, phase: number): string {
  const outline = darkPartOfMoon(phase, MOON_RADIUS + 0.7);
  const { skyHigh, tint } = palette;
  return join(
    path(outline, { fill: mix(skyHigh, palette.ink, 0.3), 'fill-opacity': 0.93 }),
    path(outline, { ...stroke(mix(tint, skyHigh, 0.35), 1), fill: defs.hatch(tint, 0.5, -35) }),
  );
}

/** The theme's own moon, or on a particular night its true phase. It is drawn about the origin. */
export function moon(scene: SceneContext, dimmed: boolean): string {
  const { subject, style, palette } = scene;
  return subject.layers.moon((phase) => {
    const own = { ...scene, defs: createDefs('moon-') };
    const glow = Number(num(lerp(0.12, 0.55, brightnessOf(phase)), 2));
    const halo = own.defs.radialGradient([0.25, palette.tint, glow], [1, palette.tint, 0]);
    const figure =
      phase === undefined
        ? style.moon(own, dimmed)
        : style.fullMoon(own, dimmed || isThin(phase)) + darkSide(own, phase);
    return join(own.defs.definitions(), el('circle', { r: HALO_RADIUS, fill: halo }), figure);
  });
}

/** A paint for the moon's light on the water, which fails as the moon wanes. */
export function moonlight(
  { subject }: SceneContext,
  color: string,
): { definition: string; paint: string } {
  const definition = subject.layers.moon((phase) => {
    const stop = el('stop', { 'stop-color': color, 'stop-opacity': brightnessOf(phase) });
    return el('linearGradient', { id: 'moonlight' }, stop);
  });
  return { definition, paint: 'url(#moonlight)' };
}
