import { z } from 'zod';
import { coerceKeyword } from '../../core/coerce.ts';
import { UNIT_SYSTEMS } from '../../core/units.ts';
import { DEFAULT_PRESENTATION as DEFAULTS } from '../../graphics/presentation.ts';
import { FORMATS, GREYS, SCHEMES } from '../../graphics/presentation.ts';
import { withCoercer } from './coerce.ts';
import { flag, oneOf, text, wholeNumber } from './types.ts';

const pixels = wholeNumber(16, 2048)
  .optional()
  .describe('For `svg` and `png`. Alone, it keeps the kind’s shape.');

/** No theme is refused: what is not a name becomes one that is unknown. */
function coerceTheme(value: unknown): unknown {
  const isSimple = ['string', 'number', 'boolean'].includes(typeof value);
  return isSimple ? coerceKeyword(String(value)) : '…';
}

/** The fields that every kind takes. Of these, only `theme` counts in an embed configuration. */
export const presentationFields = {
  theme: withCoercer(text, coerceTheme)
    .optional()
    .describe(
      'The style, such as `alibrio`, `shore_lithograph` or `sea_lithograph`. Any unknown value gives the default, with a warning.',
    ),
  format: oneOf(FORMATS)
    .default(DEFAULTS.format)
    .describe('A page for a frame, an image, the summary as one line of text, or the data.'),
  width: pixels,
  height: pixels,
  motion: flag.default(DEFAULTS.motion).describe('Animate `html` and `svg`.'),
  lang: z
    .string({ error: 'a BCP 47 tag, such as en or pt-BR' })
    .max(64)
    .default(DEFAULTS.lang)
    .describe('BCP 47 tag or POSIX locale, for words, weekdays, numbers and text direction.'),
  units: oneOf([...UNIT_SYSTEMS, 'imperial'])
    .default(DEFAULTS.units)
    .describe(
      '`metric` °C, km/h, mm; `us` or `imperial` °F, mph, in; `uk` °C, mph, mm; `si` °C, m/s, mm.',
    ),
  scheme: oneOf(SCHEMES)
    .optional()
    .describe(
      'Colours panels and paper, not a scene’s sky. `auto` follows the viewer, and is light in a PNG. When absent, `alibrio` is dark and the lithographs are light.',
    ),
  background: oneOf(['solid', 'transparent'])
    .optional()
    .describe('`transparent` leaves out the panel. A scene ignores it.'),
  corners: oneOf(['round', 'square'])
    .optional()
    .describe('When absent, the theme’s in an image, and square in HTML.'),
  clock: z
    .literal([12, 24], { error: '12 or 24' })
    .optional()
    .describe('Hours on the clock. When absent, `lang` decides.'),
  greys: z
    .literal(GREYS, { error: '2, 4, 16 or 256' })
    .optional()
    .describe('Draws a PNG for e-ink in this many greys, and makes `png` the default format.'),
};

export type PresentationBody = z.output<z.ZodObject<typeof presentationFields>>;
