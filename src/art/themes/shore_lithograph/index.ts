import { el } from '../../kit/svg.ts';
import type { Theme } from '../../theme.ts';

export const shoreLithograph: Theme = {
  look: {
    typeface: 'serif',
    layout: { labels: 'caption', paper: '#f3ead3', rule: '#1d2f55' },
    strip: {
      ground: '#f3ead3',
      text: '#1d2f55',
      accent: '#a93620',
      muted: '#4d5b78',
      track: '#ddd2b6',
      cold: '#1d2f55',
      warm: '#c4452c',
      wet: '#24508f',
    },
  },
  scene: ({ night }) => ({
    markup: el('rect', { width: '100%', height: '100%', fill: night ? '#14204a' : '#1f66c4' }),
    motions: [],
    inks: { text: '#1d2f55', accent: '#a93620' },
  }),
  icon: ({ night }) => ({
    markup: el('circle', { cx: 32, cy: 32, r: 16, fill: night ? '#7d8bc4' : '#d98a00' }),
    motions: [],
  }),
};
