// A drawing is made once, in one scheme. For `auto` it is made in the light one, and a style sheet
// swaps each colour for its dark twin, so a reader without CSS still gets a whole picture.
import { mix } from '../../core/color.ts';
import { type Look, type Palette, TEMPERATURE_STOPS } from '../../core/look.ts';
import { clamp } from '../../core/numbers.ts';
import type { Presentation, Scheme } from '../presentation.ts';

const COLOR_ATTRIBUTE = / (fill|stroke|stop-color)="(#[0-9a-f]{6})"/g;

export interface Colors {
  palette: Palette;
  /** The one of two `#rrggbb` colours that suits the scheme. Give one twice to keep it in both. */
  pick(light: string, dark: string): string;
  /** `from` moved by `amount` (0 to 1) towards `to`. */
  mix(from: string, to: string, amount: number): string;
  /** A temperature's place on the theme's fixed scale. */
  temperature(celsius: number): string;
  /** The rules that turn `markup` dark for a viewer who prefers it. Empty unless `auto`. */
  darkRules(markup: string, scope: string): string;
}

/** An image has no viewer to ask. */
export function schemeOf({ scheme, format }: Presentation, look: Look): Scheme {
  if (scheme === 'auto' && format === 'png') return 'light';
  return scheme ?? look.scheme;
}

/** The same colour to the eye, but another to a selector. */
function nudge(color: string, by: number): string {
  const blue = parseInt(color.slice(5), 16);
  return color.slice(0, 5) + (blue < 128 ? blue + by : blue - by).toString(16).padStart(2, '0');
}

function mapPalette({ light, dark }: Look['palettes'], pick: Colors['pick']): Palette {
  const { temperatures, ...named } = light;
  const names = Object.keys(named) as (keyof typeof named)[];
  for (const name of names) named[name] = pick(light[name], dark[name]);
  const scale = temperatures.map((color, index) => pick(color, dark.temperatures[index] ?? color));
  return { ...named, temperatures: scale };
}

export function createColors({ palettes }: Look, scheme: Scheme): Colors {
  const darkTwins = new Map<string, string>();

  function pick(light: string, dark: string): string {
    if (scheme !== 'auto') return scheme === 'light' ? light : dark;
    // Nudged even when it is the first, since the icons use the palette's colours and must not swap.
    for (let by = 1; ; by += 1) {
      const candidate = nudge(light, by);
      if ((darkTwins.get(candidate) ?? dark) !== dark) continue;
      darkTwins.set(candidate, dark);
      return candidate;
    }
  }

  function mixTwins(from: string, to: string, amount: number): string {
    const mixed = mix(from, to, amount);
    if (scheme !== 'auto') return mixed;
    return pick(mixed, mix(darkTwins.get(from) ?? from, darkTwins.get(to) ?? to, amount));
  }

  const palette = scheme === 'auto' ? mapPalette(palettes, pick) : palettes[scheme];

  return {
    palette,
    pick,
    mix: mixTwins,
    temperature(celsius) {
      const below = TEMPERATURE_STOPS.findLastIndex((stop) => stop <= celsius);
      const index = clamp(below, 0, TEMPERATURE_STOPS.length - 2);
      const [low = 0, high = 1] = TEMPERATURE_STOPS.slice(index);
      const [from = '', to = ''] = palette.temperatures.slice(index);
      return mixTwins(from, to, clamp((celsius - low) / (high - low), 0, 1));
    },
    darkRules(markup, scope) {
      if (scheme !== 'auto') return '';
      const rules = new Set<string>();
      for (const [, property = '', color = ''] of markup.matchAll(COLOR_ATTRIBUTE)) {
        const twin = darkTwins.get(color);
        if (twin) rules.add(`${scope}[${property}="${color}"]{${property}:${twin}}`);
      }
      return rules.size > 0 ? `@media (prefers-color-scheme:dark){${[...rules].join('')}}` : '';
    },
  };
}
