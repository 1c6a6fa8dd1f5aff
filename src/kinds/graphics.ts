import { UNIT_SYSTEMS } from '../core/units.ts';
import { createRenderer, type Renderer, type RendererOptions } from '../graphics/index.ts';
import type { Rendition } from '../graphics/presentation.ts';
import { charactersOf, createLocales } from '../languages/locale.ts';
import { contentOf } from './content.ts';
import { renderData } from './data-formats.ts';
import type { Graphic } from './graphic.ts';

/** Makes a graphic in its spec's format: an image in a while, and any other at once. */
export type Generator = (graphic: Graphic, gzip: boolean) => Rendition | Promise<Rendition>;

export interface Graphics extends Omit<Renderer, 'render' | 'fragment'> {
  generate: Generator;
  /** An HTML fragment that can stand in any page beside others. */
  fragment: (graphic: Graphic) => string;
  /** Whether the fonts of SVG and PNG have a language's digits, weekdays and units. */
  canDraw: (lang: string) => boolean;
}

function named(rendition: Rendition, name: string): Rendition {
  rendition.name = name;
  return rendition;
}

/** Throws a SetupError if a pre-rendered file is missing or has the wrong size. */
export function createGraphics(options: RendererOptions): Graphics {
  const { render, fragment, ...renderer } = createRenderer(options);
  const locales = createLocales();

  return {
    ...renderer,
    generate(graphic, gzip) {
      const { format } = graphic.spec;
      const locale = locales(graphic.spec);
      if (format === 'text' || format === 'json') return renderData(graphic, format, locale);
      const [common, shown] = contentOf(graphic, locale);
      const made = render(common, shown, gzip);
      if (made instanceof Promise) return made.then((image) => named(image, common.name));
      return named(made, common.name);
    },
    fragment: (graphic) => fragment(...contentOf(graphic, locales(graphic.spec))),
    canDraw(lang) {
      const characters = UNIT_SYSTEMS.map((units) => charactersOf(locales({ lang, units })));
      return renderer.missingCharacters(characters.join(' ')).length === 0;
    },
  };
}
