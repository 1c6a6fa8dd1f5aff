import { DEFAULT_SCENERY } from '../../core/scenery.ts';
import type { Theme } from '../theme.ts';
import type { SceneStyle } from './context.ts';
import { composeIcon } from './icon/compose.ts';
import type { IconStyle } from './icon/parts.ts';
import { printPalettes, type TypeColors } from './palettes.ts';
import { composeScene } from './scene.ts';

/** A theme that is printed on this press, with its caption in the paper's margin. */
export function lithograph(style: SceneStyle, iconStyle: IconStyle, colors: TypeColors): Theme {
  const { paper, ink } = style.pigments;
  const inks = { text: ink, accent: colors.accent };
  return {
    look: {
      typeface: 'serif',
      layout: { labels: 'caption', paper, rule: ink },
      engraved: true,
      scheme: 'light',
      palettes: printPalettes(style.pigments, colors),
    },
    sceneries: style.seasons.map((season) => ({ ...DEFAULT_SCENERY, season })),
    scene: (subject) => ({ ...composeScene(style, subject), inks }),
    icon: (subject) => composeIcon(iconStyle, style.pigments, subject),
  };
}
