import type { Theme } from '../../theme.ts';
import { icon } from './icon/index.ts';
import { scene } from './scene/index.ts';

export const alibrio: Theme = {
  look: {
    typeface: 'sans',
    layout: { labels: 'overlay', zone: { width: 0.52, height: 0.72 }, cornerRadius: 0.06 },
    strip: {
      ground: '#101d3d',
      text: '#ffffff',
      accent: '#ffffff',
      muted: '#b4c4e4',
      track: '#2a3c68',
      cold: '#6cc6ff',
      warm: '#ffc247',
      wet: '#8fd6ff',
    },
  },
  scene,
  icon,
};
