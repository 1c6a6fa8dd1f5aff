import { d, el, join } from '../../core/svg.ts';
import type { ChartContent } from '../content.ts';
import { artworkOf, renameArtwork } from '../files/part.ts';
import type { Space } from './markup.ts';
import type { SceneWindow } from './shapes.ts';

/** The scene of one chart. A page defines it once for all of its frames. */
export interface SceneWriter {
  write: (window: SceneWindow, space: Space) => string;
  /** Both are empty until the scene has been written. */
  definition(): string;
  motionCss(): string;
}

/** A box whose upper corners are round. */
function outlineOf({ x, y, width, height, radius }: SceneWindow): string {
  const left = d`M${x} ${y + height}V${y + radius}a${radius} ${radius} 0 0 1 ${radius} ${-radius}`;
  return (
    left + d`H${x + width - radius}a${radius} ${radius} 0 0 1 ${radius} ${radius}V${y + height}z`
  );
}

export function createSceneWriter({ common, part }: ChartContent, scope: string): SceneWriter {
  const id = `${scope}s_`;
  const artwork = part && renameArtwork(artworkOf(part), id);
  const { motion } = common.presentation;
  const content = artwork ? el('g', { class: motion && id }, artwork.markup) : '';
  let windows = 0;

  return {
    write(window, space) {
      const { x, y, width, height, radius, rule } = window;
      const box = {
        x: space.x(x),
        y: space.length(y),
        width: space.x(width),
        height: space.length(height),
      };
      const clip = `${scope}c${windows++}`;
      let outline: string;
      let scene: string;
      if (space.stretched) {
        // The symbol clips the scene's foot, so this outline may be taller and round all over.
        outline = el('rect', {
          ...box,
          height: space.length(height + radius),
          rx: space.length(radius),
        });
        scene = el('use', { href: `#${id}`, ...box });
      } else {
        // resvg loses a scene that is clipped twice.
        outline = el('path', { d: outlineOf(window) });
        scene = el('svg', { ...box, overflow: 'visible' }, content);
      }
      const border =
        rule &&
        el('rect', { ...box, fill: 'none', stroke: rule, 'stroke-width': space.length(1.2) });
      return join(
        el('clipPath', { id: clip }, outline),
        el('g', { 'clip-path': `url(#${clip})` }, scene),
        border,
      );
    },
    definition: () => (windows > 0 ? el('symbol', { id }, content) : ''),
    motionCss: () => (windows > 0 && motion && artwork ? artwork.motionCss : ''),
  };
}
