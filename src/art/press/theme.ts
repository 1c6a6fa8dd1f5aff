import { mix } from '../../core/color.ts';
import type { Theme } from '../theme.ts';
import type { SceneStyle } from './context.ts';
import { composeIcon } from './icon/compose.ts';
import type { IconStyle } from './icon/parts.ts';
import { composeScene } from './scene.ts';

/** The colours of type and of a forecast strip that are not pigments of the press. */
export interface TypeColors {
  accent: string;
  muted: string;
  wet: string;
}

/** A theme that is printed on this press, with its caption in the paper's margin. */
export function lithograph(style: SceneStyle, iconStyle: IconStyle, colors: TypeColors): Theme {
  const { paper, ink, deep, warm } = style.pigments;
  const inks = { text: ink, accent: colors.accent };
  return {
    look: {
      typeface: 'serif',
      layout: { labels: 'caption', paper, rule: ink },
      strip: { ...inks, ...colors, ground: paper, track: mix(paper, ink, 0.13), cold: deep, warm },
    },
    scene: (subject) => ({ ...composeScene(style, subject), inks }),
    icon: (subject) => composeIcon(iconStyle, style.pigments, subject),
  };
}
