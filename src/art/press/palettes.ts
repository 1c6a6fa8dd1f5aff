import { mix } from '../../core/color.ts';
import type { Look, Palette } from '../../core/look.ts';

/** The colours of type that are not pigments of the press. */
export interface TypeColors {
  accent: string;
  muted: string;
  wet: string;
}

type Pigments = Readonly<Record<'paper' | 'ink' | 'deep' | 'warm' | 'gold' | 'tint', string>>;

const OLIVE = '#4a6127';
/** On light paper and on dark. */
const VERDIGRIS = { deep: '#4f9470', pale: '#9fd3a8' };

/** A print has few inks. Its scale passes through green, since blue and ochre would mix to grey. */
function temperatureScale(cold: string, cool: string, mild: string, warm: string): string[] {
  return [cold, cold, cold, cool, mild, mix(mild, warm, 0.65), warm, warm];
}

function onPaper({ paper, ink, deep, warm, gold }: Pigments, type: TypeColors): Palette {
  const ochre = mix(gold, type.accent, 0.35);
  return {
    ...type,
    text: ink,
    cold: type.wet,
    warm: type.accent,
    good: OLIVE,
    danger: type.accent,
    background: paper,
    backgroundTop: paper,
    surface: mix(paper, ink, 0.07),
    night: deep,
    grid: mix(paper, ochre, 0.42),
    water: deep,
    sun: ochre,
    temperatures: temperatureScale(deep, VERDIGRIS.deep, ochre, warm),
  };
}

/** The same plate in pale inks on dark paper. */
function onDarkPaper({ paper, ink, warm, gold, tint }: Pigments): Palette {
  const background = mix(ink, '#000000', 0.35);
  const cold = mix(tint, '#ffffff', 0.15);
  const ember = mix(warm, '#ffd0a8', 0.55);
  return {
    text: paper,
    accent: mix(gold, paper, 0.2),
    muted: mix(paper, ink, 0.25),
    wet: cold,
    cold,
    warm: ember,
    good: mix(OLIVE, '#e4f5b8', 0.7),
    danger: ember,
    background,
    backgroundTop: background,
    surface: mix(background, paper, 0.08),
    night: mix(tint, ink, 0.35),
    grid: mix(background, gold, 0.22),
    water: tint,
    sun: gold,
    temperatures: temperatureScale(cold, VERDIGRIS.pale, gold, mix(warm, '#ffb088', 0.4)),
  };
}

export function printPalettes(pigments: Pigments, type: TypeColors): Look['palettes'] {
  return { light: onPaper(pigments, type), dark: onDarkPaper(pigments) };
}
