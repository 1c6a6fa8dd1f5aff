/** Draws a picture once, and its layers once for each scenery and each phase of the moon. */
import type { Artwork, LayerKind, Slot } from '../core/look.ts';
import {
  DEFAULT_SCENERY,
  MOON_PHASES,
  nearestScenery,
  sceneryName,
  turnMoon,
} from '../core/scenery.ts';
import type { Scenery, Surroundings } from '../core/scenery.ts';
import { classesIn, type Names, scopeMarkup, scopeName } from '../core/scoped-names.ts';
import { motionCssFor, scopeOfDrawing } from './finish.ts';
import { times } from './kit/random.ts';
import type { Drawing, Layers, Theme } from './theme.ts';

/** Draws each layer in place, for one picture. */
export function layersFor({ sceneries = [] }: Theme, surroundings: Surroundings): Layers {
  const { moon } = surroundings;
  const drawn = [DEFAULT_SCENERY, ...sceneries].map(sceneryName);
  const scenery = nearestScenery(surroundings, (one) => drawn.includes(sceneryName(one)));
  return {
    scenery: (draw) => draw(scenery),
    moon: (draw) => (moon ? turnMoon(draw(moon.phase / MOON_PHASES), moon) : draw(undefined)),
  };
}

interface RecordedLayer {
  kind: LayerKind;
  usual: string;
  /** By the name of a scenery, or the number of a phase. */
  variants: Map<string, string>;
}

/** Stands for a layer in the markup, round its number. No drawing has this character. */
const MARK = '\uffff';

function createRecorder(sceneries: readonly Scenery[]): [Layers, RecordedLayer[]] {
  const recorded: RecordedLayer[] = [];
  function record(kind: LayerKind, usual: string, variants: [string, string][]): string {
    if (usual.includes(MARK)) throw new Error('A layer cannot hold another layer.');
    return `${MARK}${recorded.push({ kind, usual, variants: new Map(variants) }) - 1}${MARK}`;
  }
  const layers: Layers = {
    scenery(draw) {
      const usual = draw(DEFAULT_SCENERY);
      return record(
        'scenery',
        usual,
        sceneries.map((one) => [sceneryName(one), draw(one)]),
      );
    },
    moon(draw) {
      const usual = draw(undefined);
      return record(
        'moon',
        usual,
        times(MOON_PHASES, (phase) => [String(phase), draw(phase / MOON_PHASES)]),
      );
    },
  };
  return [layers, recorded];
}

export interface LayeredArtwork<Drawn> {
  drawing: Drawn;
  /** In the default scenery. Its style sheet serves every variant, so a page's policy does too. */
  artwork: Artwork;
  names: Names;
  /** Where the layers lie in the artwork's markup, each with what can replace it. */
  slots: (Slot & Pick<RecordedLayer, 'variants'>)[];
}

export function drawLayered<Drawn extends Drawing>(
  { sceneries = [] }: Theme,
  draw: (layers: Layers) => Drawn,
): LayeredArtwork<Drawn> {
  const [layers, recorded] = createRecorder(sceneries);
  const drawing = draw(layers);
  const scope = scopeOfDrawing({
    ...drawing,
    markup: drawing.markup + recorded.map(({ usual }) => usual).join(''),
  });
  const names: Names = { ids: [], classes: [] };
  const slots: LayeredArtwork<Drawn>['slots'] = [];

  let markup = '';
  for (const [index, text] of drawing.markup.split(MARK).entries()) {
    const layer = index % 2 === 1 ? recorded[Number(text)] : undefined;
    const start = markup.length;
    markup += scopeMarkup(layer ? layer.usual : text, scope, names);
    if (layer)
      slots.push({ kind: layer.kind, start, end: markup.length, variants: layer.variants });
  }

  const variants = slots.flatMap((slot) => [...slot.variants.values()]);
  for (const name of variants.flatMap(classesIn)) scopeName(name, scope, names.classes);
  const motionCss = motionCssFor(drawing, scope, names.classes);
  return { drawing, artwork: { markup, motionCss, motionClass: scope }, names, slots };
}
