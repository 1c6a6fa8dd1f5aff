import { el } from '../../kit/svg.ts';
import type { Theme } from '../../theme.ts';

export const seaLithograph: Theme = {
  look: {
    typeface: 'serif',
    layout: { labels: 'caption', paper: '#f3ead3', rule: '#15353d' },
    strip: {
      ground: '#f3ead3',
      text: '#15353d',
      accent: '#9c4510',
      muted: '#456066',
      track: '#ddd2b6',
      cold: '#15353d',
      warm: '#dd7428',
      wet: '#1d5f66',
    },
  },
  scene: ({ night }) => ({
    markup: el('rect', { width: '100%', height: '100%', fill: night ? '#14204a' : '#1f66c4' }),
    motions: [],
    inks: { text: '#15353d', accent: '#9c4510' },
  }),
  icon: ({ night }) => ({
    markup: el('circle', { cx: 32, cy: 32, r: 16, fill: night ? '#7d8bc4' : '#d98a00' }),
    motions: [],
  }),
};
