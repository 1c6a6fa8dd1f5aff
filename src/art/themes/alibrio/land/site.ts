/** A scene's weather together with its season, and the colours that the two give to the land. */
import type { Scenery, Season } from '../../../../core/scenery.ts';
import { WHITE } from '../paint.ts';
import type { Ground, Setting } from '../scene/setting.ts';

export interface Terrain {
  rock: string;
  hills: string;
  woods: string;
  meadow: readonly [top: string, foot: string];
  bank: string;
  needles: string;
  leaves: readonly [top: string, underside: string];
}

export interface Site extends Setting, Scenery {
  terrain: Terrain;
  /** Snow or frost lies on the roofs. */
  wintry: boolean;
  leafless: boolean;
  /** The scale of the peak or the towers behind the house, which must not hide the weather. */
  peakScale: number;
}

// prettier-ignore
const TERRAINS = {
  grass: {
    rock: '#5c86dd', hills: '#3fae96', woods: '#12756f', meadow: ['#b7e35f', '#38ab62'], bank: '#15805c',
    needles: '#2aa877', leaves: ['#a5dc52', '#259770'],
  },
  autumn: {
    rock: '#7382d2', hills: '#dba04e', woods: '#c2542c', meadow: ['#ecd062', '#b39a3c'], bank: '#8f6a2c',
    needles: '#2f9468', leaves: ['#ffc233', '#e0481f'],
  },
  dormant: {
    rock: '#7387c4', hills: '#9c9a94', woods: '#5c5f6e', meadow: ['#cfd09a', '#8c9c6c'], bank: '#617556',
    needles: '#2f8570', leaves: ['#a89c74', '#6b6a55'],
  },
  snow: {
    rock: '#6f82d9', hills: '#f2f4ff', woods: '#3f62a8', meadow: [WHITE, '#d3dffc'], bank: '#b4c5f5',
    needles: '#2a7488', leaves: [WHITE, '#9db4e6'],
  },
  frost: {
    rock: '#8fa9dc', hills: '#cfe6ec', woods: '#78a3ba', meadow: ['#f6fdfc', '#b0d8da'], bank: '#8fbfca',
    needles: '#f2fcff', leaves: [WHITE, '#9db4e6'],
  },
  glaze: {
    rock: '#6aa3d4', hills: '#84cbd6', woods: '#1d728c', meadow: ['#e4fffb', '#62c6d2'], bank: '#3b9db8',
    needles: '#3fb0bd', leaves: ['#d5fbff', '#379eab'],
  },
  sand: {
    rock: '#c4745a', hills: '#e8a660', woods: '#a35f38', meadow: ['#ffdc92', '#e8a152'], bank: '#c4763a',
    needles: '#8a9a4e', leaves: ['#d1bd55', '#778b4d'],
  },
} satisfies Record<string, Terrain>;

const GRASS_IN: Readonly<Record<Season, Terrain>> = {
  summer: TERRAINS.grass,
  autumn: TERRAINS.autumn,
  'snowless-winter': TERRAINS.dormant,
  winter: TERRAINS.snow,
};

/** What the weather has laid on the ground comes before what the place has. */
function groundOf({ ground }: Setting, { landscape, season }: Scenery): Ground {
  if (ground !== 'grass') return ground;
  if (landscape === 'desert') return 'sand';
  return season === 'winter' ? 'snow' : 'grass';
}

function peakScaleOf({ sighting, lightning, wind, precipitation, aftermath }: Setting): number {
  const isOnHorizon = sighting !== undefined || lightning === 'distant' || wind?.distant === true;
  const hasRainbow = aftermath?.showers && !precipitation;
  if (isOnHorizon || hasRainbow) return 0.62;
  return (precipitation ?? wind ?? lightning ?? aftermath) ? 0.86 : 1;
}

export function siteOf(setting: Setting, scenery: Scenery): Site {
  const { season } = scenery;
  const ground = groundOf(setting, scenery);
  const terrain = ground === 'grass' ? GRASS_IN[season] : TERRAINS[ground];
  return {
    ...setting,
    ...scenery,
    ground,
    terrain: season === 'autumn' ? { ...terrain, leaves: TERRAINS.autumn.leaves } : terrain,
    wintry: ground === 'snow' || ground === 'frost',
    peakScale: peakScaleOf(setting),
    leafless: season === 'winter' || season === 'snowless-winter',
  };
}
