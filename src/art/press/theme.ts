import { mix } from '../../core/color.ts';
import type { Theme } from '../theme.ts';
import type { Hand } from './hand.ts';
import { printIcon } from './icon/compose.ts';
import type { IconHand } from './icon/parts.ts';
import { printScene } from './scene.ts';

/** The colours of type and of a forecast strip that are not pigments of the press. */
export interface TypeColors {
  accent: string;
  muted: string;
  wet: string;
}

/** A theme that is printed on this press, with its caption in the paper's margin. */
export function lithograph(hand: Hand, iconHand: IconHand, colors: TypeColors): Theme {
  const { paper, ink, deep, warm } = hand.pigments;
  const inks = { text: ink, accent: colors.accent };
  return {
    look: {
      typeface: 'serif',
      layout: { labels: 'caption', paper, rule: ink },
      strip: { ...inks, ...colors, ground: paper, track: mix(paper, ink, 0.13), cold: deep, warm },
    },
    scene: (subject) => ({ ...printScene(hand, subject), inks }),
    icon: (subject) => printIcon(iconHand, hand.pigments, subject),
  };
}
