import { type Attributes, group, join } from '../../core/svg.ts';
import type { Drawing, Subject } from '../theme.ts';
import { departure, rainbow } from './figures/aftermath.ts';
import { ceiling, lesserClouds, mainCloud, nearClouds, thunderclouds } from './figures/clouds.ts';
import { curtain } from './figures/falls.ts';
import { shafts, steadyFall } from './figures/far-falls.ts';
import { birds, luminary, skyTint, stars } from './figures/heavens.ts';
import { lightning } from './figures/lightning.ts';
import { farStorm, sighting } from './figures/sightings.ts';
import { countedMarks } from './figures/tally.ts';
import { veil } from './figures/veils.ts';
import { wind } from './figures/winds.ts';
import type { Hand, Print } from './hand.ts';
import { moodOf } from './mood.ts';
import { MOTIONS, moving } from './motions.ts';
import { paletteOf } from './palette.ts';
import { backdrop, type Hold, layer } from './plate.ts';
import { newStone } from './stone.ts';

/** On a tall plate the weather rises into the spare sky, unless it has to touch the water. */
function holdOf({
  sighting: seen,
  lightning: strokes,
  wind: blowing,
  veil: hanging,
}: Subject): Hold {
  return seen || strokes || blowing?.figure === 'funnel' || hanging ? 'Max' : 'Mid';
}

function colorsOfMainCloud(print: Print): Attributes {
  const { lightning: strokes, sighting: seen, precipitation, wind: blowing } = print.subject;
  if (blowing?.figure === 'sandstorm') return nearClouds(print, 0.9);
  if (strokes && strokes !== 'distant') return thunderclouds(print);
  return nearClouds(print, seen || precipitation?.forms.includes('hail') ? 0.35 : 0);
}

function clouds(print: Print): string {
  const { subject } = print;
  const { aftermath, precipitation, veil: hanging, wind: blowing } = subject;
  if (aftermath && !precipitation) return departure(print, aftermath);
  const sandy = blowing?.figure === 'sandstorm';
  if (hanging?.skyHidden || (sandy && !subject.lightning)) return '';
  return moving('drift', group(colorsOfMainCloud(print), mainCloud(print)));
}

/** Prints one scene, from the sky forwards. */
export function printScene(hand: Hand, subject: Subject): Drawing {
  const mood = moodOf(subject);
  const palette = paletteOf(hand.pigments, mood, subject.night);
  const print: Print = { subject, mood, palette, hand, stone: newStone() };
  const aloft = (...figures: string[]): string => layer(hand.weatherAt, holdOf(subject), figures);
  const low = (...figures: string[]): string => layer(hand.weatherAt, 'Max', figures);
  const veiled = veil(print);
  const blown = wind(print);

  const picture = join(
    backdrop(skyTint(print), steadyFall(print), ceiling(print), hand.ruling(print), stars(print)),
    aloft(luminary(print), shafts(print), lesserClouds(print)),

    low(rainbow(print), hand.distance(print), farStorm(print)),
    aloft(clouds(print), birds(print)),
    hand.scenery(print, low(sighting(print), veiled.behind, blown.behind)),
    low(veiled.before, blown.before),
    aloft(curtain(print), lightning(print), countedMarks(print)),
  );
  const markup = print.stone.definitions() + group({ 'stroke-linejoin': 'round' }, picture);
  return { markup, motions: MOTIONS };
}
