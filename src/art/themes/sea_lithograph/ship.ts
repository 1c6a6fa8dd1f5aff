import { mix } from '../../../core/color.ts';
import { type Attributes, group, join, num, path, type Point } from '../../../core/svg.ts';
import { times } from '../../kit/random.ts';
import type { SceneContext } from '../../press/context.ts';
import { frost, type Ledge } from '../../press/frost.ts';
import { placement } from '../../press/layers.ts';
import {
  between,
  draw,
  fillAndStroke,
  line,
  neighbours,
  type Outline,
  ROUND,
  scallops,
  shift,
  sliver,
  stroke,
  taper,
} from '../../press/paths.ts';
import { inSeason } from '../../press/seasons.ts';
import { hull } from './hull.ts';
import { furledSail, SAIL, spanker, squareSail, staysail } from './sails.ts';

interface Mast {
  x: number;
  /** As a share of the mainmast's height. */
  size: number;
}

const MIZZEN: Mast = { x: -88, size: 0.8 };
const MAIN: Mast = { x: -4, size: 1 };
const FORE: Mast = { x: 82, size: 0.93 };

const DECK = -30;
const MAST_HEIGHT = 262;
/** The masts lean aft by this much for each unit of height. */
const RAKE = 0.045;
/** The yards are braced round, so they slope in the picture. */
const BRACE = -0.1;

/** The yards of the mainmast from the lowest up, each with the blow in which its sail comes in. */
const YARDS = [
  { name: 'course', height: 76, width: 88, depth: 60, takenIn: 0.8 },
  { name: 'topsail', height: 140, width: 78, depth: 62, takenIn: Infinity },
  { name: 'topgallant', height: 190, width: 62, depth: 48, takenIn: 0.6 },
  { name: 'royal', height: 228, width: 46, depth: 36, takenIn: 0.42 },
] as const;

type Yard = (typeof YARDS)[number];

/** In a blow as hard as this she carries only storm canvas. */
const STORM = 0.85;
const BOWSPRIT_END: Point = [226, -74];
/** The hull is drawn out by this much from the shape in which it is cut. */
const HULL_LENGTH = 1.14;

/** Against a night sky the ropes are cut pale. */
function ropeColor({ subject, palette }: SceneContext): string {
  return subject.night ? palette.tint : palette.ink;
}

function timber({ palette }: SceneContext): Attributes {
  return fillAndStroke(mix(palette.gold, palette.ink, 0.12), palette.ink, 1);
}

function aloft({ x, size }: Mast, height: number): Point {
  return [x - height * size * RAKE, DECK - height * size];
}

/** A reefed topsail's yard is lowered, so that its foot still meets the yard below. */
function reefOf({ atmosphere }: SceneContext, yard: Yard): number {
  return yard.name === 'topsail' && atmosphere.windForce > STORM ? 20 : 0;
}

function yardArms(scene: SceneContext, mast: Mast, yard: Yard): Ledge {
  const middle = aloft(mast, yard.height - reefOf(scene, yard));
  const half = (yard.width * mast.size) / 2 + 2;
  return [shift(middle, -half, -half * BRACE), shift(middle, half, half * BRACE)];
}

function canvas(scene: SceneContext, mast: Mast, yard: Yard): string {
  const { atmosphere, defs } = scene;
  const reef = reefOf(scene, yard);
  const idle = mast === MIZZEN && (yard.name === 'course' || atmosphere.windForce > STORM);
  const set = !idle && atmosphere.windForce < yard.takenIn;
  const [x, y] = aloft(mast, yard.height - reef);
  const wide = (yard.width * mast.size) / SAIL.width;
  const deep = set ? ((yard.depth - reef) * mast.size) / SAIL.depth : 1;
  const transform = `matrix(${num(wide, 2)} ${num(wide * BRACE, 2)} 0 ${num(deep, 2)} ${num(x, 0)} ${num(y, 0)})`;
  return set
    ? defs.use('sail', () => squareSail(scene), { transform })
    : defs.use('furled', () => furledSail(scene), { transform });
}

/** The ropes that hold a mast from the side, with ratlines to climb by. */
function shrouds(mast: Mast): Outline[] {
  const top = aloft(mast, 84);
  const feet = times(4, (index): Point => [mast.x - 8 - index * 6, DECK + 2]);
  const [first = top, , , last = top] = feet;
  const ratlines = times(7, (rung) =>
    line(between(first, top, (rung + 1) / 10), between(last, top, (rung + 1) / 10)),
  );
  const backstays = [148, 232].map((height, index) =>
    line(aloft(mast, height), [mast.x - 34 - index * 6, DECK]),
  );
  const topmast = line(shift(top, -9, 0), aloft(mast, 150), shift(top, 7, 0));
  return [...feet.map((foot) => line(top, foot)), ...ratlines, ...backstays, topmast];
}

function stays(): Outline[] {
  return [
    line(aloft(MIZZEN, 240), aloft(MAIN, 150), aloft(FORE, 86), [152, -47]),
    line(aloft(MIZZEN, 150), aloft(MAIN, 84), [FORE.x, DECK]),
    line(aloft(MAIN, 240), aloft(FORE, 150), [178, -57]),
    line(aloft(FORE, 236), BOWSPRIT_END, [180, -38], [136, -20]),
    line(aloft(FORE, 196), [204, -66]),
    line([180, -57], [180, -38]),
    line(aloft(MIZZEN, 200), [-142, -139], [-162, -59], [-148, -46]),
  ];
}

/** The ropes that hang from each yardarm to the mast behind, and those that hold the yards up. */
function braces(scene: SceneContext): Outline[] {
  const lifts = [MIZZEN, MAIN, FORE].flatMap((mast) =>
    YARDS.map((yard) => {
      const [aft, forward] = yardArms(scene, mast, yard);
      return line(aft, aloft(mast, yard.height + 22), forward);
    }),
  );
  const slack = neighbours([MIZZEN, MAIN, FORE]).flatMap(([behind, mast]) =>
    YARDS.slice(1).map((yard) => {
      const [arm] = yardArms(scene, mast, yard);
      return scallops([arm, aloft(behind, yard.height - 40)], 0.06);
    }),
  );
  return [...lifts, ...slack];
}

function mastWithSails(scene: SceneContext, mast: Mast): string {
  const { palette } = scene;
  const arms = YARDS.map((yard) => yardArms(scene, mast, yard));
  const top = aloft(mast, 84);
  const [heel, truck] = [aloft(mast, -4), aloft(mast, MAST_HEIGHT + 8)];
  const spar = line(shift(heel, -3, 0), shift(truck, -1, 0), shift(truck, 1, 0), shift(heel, 3, 0));
  const snowOnYards = inSeason(scene, 'yards', ({ atmosphere: { snow } }) => {
    const caps = arms.map(([from, to]) =>
      sliver(shift(from, 0, -1), shift(to, 0, -1), 2 + snow * 4),
    );
    return snow > 0 ? draw(caps, fillAndStroke(palette.white, palette.ink, 0.5)) : '';
  });
  return join(
    draw([spar, sliver(shift(top, 9, 0), shift(top, -11, 0), 3)], timber(scene)),
    draw(shrouds(mast), stroke(ropeColor(scene), 0.7)),
    YARDS.map((yard) => canvas(scene, mast, yard)),
    draw(
      arms.map((ends) => line(...ends)),
      { ...stroke(palette.ink, 2.6), ...ROUND },
    ),
    snowOnYards,
    frost(scene, arms.slice(0, 3), 18),
  );
}

function headsails(scene: SceneContext): string[] {
  const { windForce } = scene.atmosphere;
  return [
    windForce < 0.42 ? staysail(scene, [90, -228], [220, -79], [170, -94]) : '',
    windForce < 0.8 ? staysail(scene, [92, -194], [200, -69], [148, -76]) : '',
    staysail(scene, windForce > STORM ? [112, -124] : [94, -146], [174, -60], [124, -58]),
  ];
}

/** The pennant and the ensign, which hang in a calm and stream in a blow. */
function flags({ palette, atmosphere }: SceneContext): string {
  const [x, y] = aloft(MAIN, MAST_HEIGHT + 4);
  const droop = Math.round(Math.max(0, 0.3 - atmosphere.windForce) * 130);
  return group(
    fillAndStroke(palette.warm, palette.ink, 0.8),
    path('M0 0q14-5 28 1t34-2Q46 12 28 7T0 9z', {
      transform: `translate(${num(x, 0)} ${y})skewY(${droop})`,
    }),
    path('M-141-139v-22q9-3 13 1t13 0v15q-8 4-13 0t-13-1'),
  );
}

/** A full-rigged ship, under as much sail as the weather allows. */
export function ship(scene: SceneContext): string {
  const { palette, atmosphere } = scene;
  return join(
    draw(stays(), stroke(ropeColor(scene), 0.9)),
    draw(braces(scene), stroke(ropeColor(scene), 0.5)),
    atmosphere.windForce < STORM && spanker(scene),
    draw(
      [
        taper([128, -38], shift(BOWSPRIT_END, 14, -5), 6),
        taper([-91, -111], [-150, -144], 3.4),
        taper([-89, -58], [-174, -60], 3.6),
      ],
      { fill: palette.ink },
    ),
    headsails(scene),
    [MIZZEN, MAIN, FORE].map((mast) => mastWithSails(scene, mast)),
    flags(scene),
    group({ transform: placement(0, 0, HULL_LENGTH, 1) }, hull(scene)),

    frost(
      scene,
      [
        [
          [-146, -38],
          [-30, -27],
        ],
        [
          [-30, -27],
          [118, -37],
        ],
        [
          [152, -45],
          [222, -71],
        ],
      ],
      22,
    ),
  );
}
