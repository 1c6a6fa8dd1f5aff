/** The foreground, which rises from the water to the house. */
import { join } from '../../../../core/svg.ts';
import { downward, shape, url } from '../paint.ts';
import type { Site } from './site.ts';

const FAR_MEADOW = 'M-60 266Q70 240 200 252t400 2H9999v46H-60z';
const MEADOW = 'M-270 300C-160 294-130 262-24 259S120 272 240 268t400 0H9999v32z';
const BANK = join(
  'M-9999 300v-14H-900q150-14 300 0t200-2 230 16z',
  'M-10 300q90-22 200-16t300-2H9999v18z',
);

export function meadow({ lit, terrain }: Site): string {
  const [top, foot] = terrain.meadow;
  return join(
    shape(FAR_MEADOW, lit(foot, 0.25)),
    downward('meadow', [0, lit(top, 0.08)], [1, lit(foot)]),
    shape(MEADOW, url('meadow')),
  );
}

export function bank({ lit, terrain }: Site): string {
  return shape(BANK, lit(terrain.bank));
}
