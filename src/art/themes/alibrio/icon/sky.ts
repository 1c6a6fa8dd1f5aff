/** Icons of sun, moon and cloud, and of what falls from it. */
import type { Intensity, Precipitation } from '../../../../conditions/traits.ts';
import { join } from '../../../../core/svg.ts';
import type { Subject } from '../../../theme.ts';
import { at, line } from '../paint.ts';
import type { Place } from '../paint.ts';
import { HEAPED, LAYERED, outlineOf } from '../shapes/cloud.ts';
import { fallingMarks } from '../shapes/marks.ts';
import { COATS, TONES, bolt, cloud, coated, glaze, luminary, marks, over } from './parts.ts';
import type { Coat, Piece } from './parts.ts';

/** The base of a cloud that has something under it. */
const CLOUD_BASE = 3;

export function bareSky(subject: Subject): string {
  switch (subject.cover) {
    case 'clear':
      return luminary(subject, [0, 0, 1.5]);
    case 'few':
      return over('gap', cloud([-12, 24, 0.62], COATS.light), luminary(subject, [2, -3, 1.35]));
    case 'partly':
      return over('gap', cloud([-4, 22, 0.98], COATS.light), luminary(subject, [10, -5.5, 1.08]));
    case 'overcast':
      return over(
        'gap',
        cloud([-4, 20, 1], COATS.light),
        coated('back', outlineOf(LAYERED), [10, 4, 0.78], COATS.moderate).markup,
      );
  }
}

/** A cloud with room beneath it, and the sun or moon behind it if the sky is not covered. */
export function canopy(subject: Subject, coat: Coat): Piece {
  if (subject.cover === 'overcast') return cloud([0, CLOUD_BASE, 1.04], coat);
  const heaped = cloud([-5, CLOUD_BASE, 0.94], coat, HEAPED);
  return { ...heaped, markup: over('gap', heaped, luminary(subject, [14, -15, 0.82])) };
}

export function thundercloud(subject: Subject): string {
  const severe = subject.lightning === 'severe';
  const sandy = subject.wind?.figure === 'sandstorm';
  const coat = sandy ? COATS.sand : COATS[severe ? 'severe' : 'thunder'];
  return over('strike', bolt([1, 11, severe ? 1.05 : 0.95]), canopy(subject, coat).markup);
}

/** The broken line of an intermittent fall, or the ice of a freezing one. */
function hasFooting({ rhythm, freezing }: Precipitation): boolean {
  return rhythm === 'intermittent' || Boolean(freezing);
}

function cloudAbove(subject: Subject, precipitation: Precipitation): string {
  const { intensity, forms } = precipitation;
  const { lightning, aftermath, cover } = subject;
  const snowy = forms.some((form) => form.startsWith('snow'));
  const coat = COATS[snowy ? (`${intensity}-cold` as const) : intensity];
  if (lightning) return thundercloud(subject);
  if (aftermath) {
    return over('gap', cloud([-6, CLOUD_BASE, 0.92], coat), bolt([22, -16, 0.8]).markup);
  }
  if (hasFooting(precipitation)) return cloud([0, CLOUD_BASE - 6, 0.92], coat).markup;
  if (cover === 'clear') return luminary(subject, [0, -11, 1]);
  if (cover === 'few') {
    return over('gap', cloud([-13, 4, 0.55], COATS.light), luminary(subject, [4, -11, 1]));
  }
  return canopy(subject, coat).markup;
}

type Hanging = Readonly<Record<Intensity, { place: Place; stagger: number }>>;

/** The fewer the marks, the larger they can be. */
const HANGING_FREE: Hanging = {
  light: { place: [0, 18, 1.6], stagger: 3.5 },
  moderate: { place: [0, 18, 1.4], stagger: 3.5 },
  heavy: { place: [0, 18, 1.15], stagger: 4.6 },
};

/** Between a raised cloud and a footing. */
const HANGING_HIGH: Hanging = {
  light: { place: [0, 10.5, 1.55], stagger: 1 },
  moderate: { place: [0, 10.5, 1.4], stagger: 2 },
  heavy: { place: [0, 10, 1.1], stagger: 4 },
};

export function falling(subject: Subject, precipitation: Precipitation): string {
  const { rhythm, freezing, intensity } = precipitation;
  const broken = rhythm === 'intermittent';
  const roundBolt = Boolean(subject.lightning);
  const hanging = hasFooting(precipitation) ? HANGING_HIGH : HANGING_FREE;
  // A bolt leaves as little room as five marks do.
  const { place, stagger } = hanging[roundBolt ? 'heavy' : intensity];
  return join(
    at(place, fallingMarks(precipitation, { stagger, roundBolt }, marks)),
    broken && line('M-21 28h8m9 0h8m9 0h8', TONES.slate, 3),
    freezing && glaze(22.5),
    cloudAbove(subject, precipitation),
  );
}
