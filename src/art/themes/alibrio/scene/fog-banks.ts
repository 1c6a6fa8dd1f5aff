/** Fog and its kin among the hills: soft beds, with crisp ribbons where the fog has an edge. */
import type { Veil } from '../../../../conditions/traits.ts';
import { mix } from '../../../../core/color.ts';
import { join } from '../../../../core/svg.ts';
import { moving } from '../motions.ts';
import { WHITE, across, outward, oval, url } from '../paint.ts';
import type { Setting } from './setting.ts';
import { ribbons } from './veil.ts';
import type { Band } from './veil.ts';

type Bed = readonly [x: number, y: number, halfWidth: number, halfHeight: number];

interface Lie {
  /** Behind the meadow. */
  far: readonly Bed[];
  /** In front of the house. */
  near: readonly Bed[];
  ribbons: readonly Band[];
}

// prettier-ignore
const LIES: Readonly<Record<Veil['extent'], Lie>> = {
  everywhere: {
    far: [[-200, 250, 600, 20]],
    near: [[-190, 282, 220, 14], [110, 270, 110, 10]],
    ribbons: [],
  },
  patches: {
    far: [[-250, 250, 80, 20], [40, 232, 80, 20]],
    near: [[-120, 266, 64, 20], [80, 276, 50, 16]],
    ribbons: [[-290, 246, 80], [-160, 258, 80], [-140, 270, 70], [50, 272, 70]],
  },
  shallow: {
    far: [[-400, 266, 500, 14]],
    near: [[-100, 284, 800, 22]],
    ribbons: [[-700, 274, 380], [-340, 262, 300], [-200, 274, 380], [-390, 286, 380], [20, 286, 220]],
  },
  'shallow-patches': {
    far: [[-250, 270, 60, 12]],
    near: [[-90, 282, 56, 14], [56, 284, 56, 14]],
    ribbons: [[-290, 266, 70], [-130, 272, 70], [-112, 283, 64], [14, 274, 66], [40, 285, 64]],
  },
  distant: {
    far: [[-200, 240, 900, 30], [60, 226, 190, 28]],
    near: [],
    ribbons: [[-760, 240, 340], [-400, 246, 250], [-330, 232, 190], [-170, 239, 110], [-110, 225, 90]],
  },
};

/** What is left of a fog that has lifted, or that rain is washing out. */
const REMNANT: Lie = { far: LIES.patches.far, near: [], ribbons: [] };

/** Drizzle hangs in the air, and greys the far shore. */
const DRIZZLE_MIST: Lie = { far: [[-200, 254, 600, 16]], near: [], ribbons: [] };

function beds(list: readonly Bed[]): string[] {
  return list.map(([x, y, halfWidth, halfHeight]) =>
    oval([x, y], [halfWidth, halfHeight], url('bed')),
  );
}

function lieOf({ veil, aftermath, precipitation }: Setting): Lie | undefined {
  if (veil) return LIES[veil.extent];
  if (aftermath?.fog) return REMNANT;
  if (aftermath?.forms.includes('drizzle')) return DRIZZLE_MIST;
  const forms = precipitation?.forms ?? [];
  if (!forms.includes('drizzle')) return undefined;
  return forms.length > 1 ? REMNANT : DRIZZLE_MIST;
}

export function fogBanks(setting: Setting): { far: string; near: string } {
  const { veil, air, night } = setting;
  const lie = lieOf(setting);
  if (!lie) return { far: '', near: '' };
  const watery = !veil || veil.medium === 'fog' || veil.medium === 'mist';
  const color = watery ? mix(air, night ? '#b4c0e8' : WHITE, night ? 0.6 : 0.9) : air;
  const edges = lie.ribbons.length > 0 && [
    across('ribbon', [0, color, 0.3], [0.4, color], [1, color, 0.6]),
    ribbons(lie.ribbons, 7, url('ribbon')),
  ];
  const afar = lie.near.length === 0;
  return {
    far: join(
      outward('bed', [0.3, color, 0.8], [1, color, 0]),
      moving('roll', beds(lie.far), afar && edges),
    ),
    near: moving('roll', beds(lie.near), !afar && edges),
  };
}
