import { invalidRequest, type Warning } from '../../core/errors.ts';
import { parseLocale } from '../../core/parse-locale.ts';
import { excerpt } from '../../core/text.ts';
import type { Presentation } from '../../graphics/presentation.ts';
import type { PresentationBody } from '../../kinds/fields/presentation.ts';
import type { Graphics } from '../../kinds/graphics.ts';
import type { Kind } from '../../kinds/kind.ts';
import { LANGUAGES, translatedLanguage } from '../../languages/index.ts';

/** What this server can draw. */
export type Abilities = Pick<Graphics, 'themes' | 'missingCharacters' | 'canDraw'>;

export interface ReadOptions {
  /** Keeps what only another format could use, for a spec that is shown in any. */
  forEveryFormat?: boolean;
}

export function isImage({ format }: Pick<Presentation, 'format'>): boolean {
  return format === 'svg' || format === 'png';
}

function readTheme(asked: string | undefined, { themes }: Abilities, warnings: Warning[]): string {
  const [fallback = ''] = themes;
  if (asked === undefined || themes.includes(asked)) return asked ?? fallback;
  const message = `"${excerpt(asked)}" is not a theme, so ${fallback} is used. Themes: ${themes.join(', ')}.`;
  warnings.push({ code: 'unknown_theme', field: 'theme', message });
  return fallback;
}

function canonicalTag(tag: string): string {
  if (LANGUAGES.includes(tag)) return tag;
  const canonical = parseLocale(tag);
  if (canonical) return canonical;
  throw invalidRequest('"lang" must be a BCP 47 tag, such as en or pt-BR.', 'lang');
}

function readLanguage(
  body: PresentationBody,
  kind: Kind,
  abilities: Abilities,
  warnings: Warning[],
): string {
  const lang = canonicalTag(body.lang);
  const drawsText = isImage(body) && 'city' in kind.fields;
  if (drawsText && !LANGUAGES.includes(lang) && !abilities.canDraw(lang)) {
    const message = `No bundled font has the digits or weekdays of "${lang}", so this image is in English. HTML may show them.`;
    warnings.push({ code: 'missing_letters', field: 'lang', message });
    return 'en';
  }
  if (!translatedLanguage(lang)) {
    const message = `There is no translation for "${lang}", so the words are in English. Languages: ${LANGUAGES.join(', ')}.`;
    warnings.push({ code: 'untranslated_language', field: 'lang', message });
  }
  return lang;
}

/** Drops the fields that mean nothing beside the others, and says so. */
export function readPresentation(
  body: PresentationBody,
  kind: Kind,
  abilities: Abilities,
  warnings: Warning[],
  { forEveryFormat = false }: ReadOptions = {},
): Presentation {
  function unlessIdle<Name extends keyof PresentationBody>(
    field: Name,
    reason: string | false,
  ): PresentationBody[Name] | undefined {
    if (!reason || body[field] === undefined) return body[field];
    warnings.push({ code: 'ignored_field', field, message: `"${field}" was ignored: ${reason}.` });
    return undefined;
  }

  const { format, motion, scheme, clock } = body;
  const hasNoSize =
    !forEveryFormat &&
    !isImage(body) &&
    (format === 'html' ? 'HTML fills its frame' : `${format} has no size`);
  const isScene = 'drawing' in kind ? kind.drawing === 'scene' : kind.scene !== undefined;
  const hasNoPanel =
    isScene && body.background === 'transparent' && 'a scene fills the whole picture';
  const isEink = format === 'png' && body.greys !== undefined;
  const hasNoCorners = isEink && body.corners === 'round' && 'e-ink is paper to its corners';
  return {
    theme: readTheme(body.theme, abilities, warnings),
    format,
    width: unlessIdle('width', hasNoSize),
    height: unlessIdle('height', hasNoSize),
    motion,
    lang: readLanguage(body, kind, abilities, warnings),
    units: body.units === 'imperial' ? 'us' : body.units,
    scheme,
    background: unlessIdle('background', hasNoPanel),
    corners: unlessIdle('corners', hasNoCorners),
    clock,
    greys: unlessIdle(
      'greys',
      !forEveryFormat && format !== 'png' && `it is for png, and the format is ${format}`,
    ),
  };
}
