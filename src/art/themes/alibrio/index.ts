import { el } from '../../kit/svg.ts';
import type { Theme } from '../../theme.ts';

export const alibrio: Theme = {
  look: {
    typeface: 'sans',
    layout: { labels: 'overlay', zone: { width: 0.52, height: 0.72 }, cornerRadius: 0.06 },
    strip: {
      ground: '#16335c',
      text: '#ffffff',
      accent: '#ffffff',
      muted: '#b9cbe6',
      track: '#2f4d79',
      cold: '#7cc8ff',
      warm: '#ffc857',
      wet: '#8fd6ff',
    },
  },
  scene: ({ night }) => ({
    markup: el('rect', { width: '100%', height: '100%', fill: night ? '#14204a' : '#1f66c4' }),
    motions: [],
    inks: { text: '#ffffff', accent: '#ffffff' },
  }),
  icon: ({ night }) => ({
    markup: el('circle', { cx: 32, cy: 32, r: 16, fill: night ? '#7d8bc4' : '#d98a00' }),
    motions: [],
  }),
};
