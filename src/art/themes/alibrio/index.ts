import type { Theme } from '../../theme.ts';
import { icon } from './icon/index.ts';
import { PALETTES } from './palettes.ts';
import { SCENERIES } from './land/index.ts';
import { scene } from './scene/index.ts';

export const alibrio: Theme = {
  look: {
    typeface: 'sans',
    layout: {
      labels: 'overlay',
      zone: { width: 0.52, height: 0.72 },
      bannerZone: { width: 0.62, height: 0.72 },
      cornerRadius: 0.06,
    },
    engraved: false,
    scheme: 'dark',
    palettes: PALETTES,
  },
  sceneries: SCENERIES,
  scene,
  icon,
};
