import { ApiError, SetupError } from '../core/errors.ts';
import type { Log } from '../core/log.ts';
import { type Content, contentOf } from './content.ts';
import { createLibrary } from './files/library.ts';
import { openPregenerated } from './files/manifest.ts';
import { createLetterCheck } from './fonts/coverage.ts';
import type { Graphic, Graphics } from './graphic.ts';
import { renderFragment } from './html/fragment.ts';
import { renderPage } from './html/page.ts';
import { renderImage } from './image/render.ts';
import { createRasteriser, type RasterLimits } from './raster/pool.ts';
import { createLocales, lettersOf } from './text/locale.ts';

export interface GraphicsOptions {
  log: Log;
  /** The pre-rendered folder, if not the package's own. */
  directory?: string;
  rasterLimits?: Partial<RasterLimits>;
}

/** Throws a SetupError if a pre-rendered file is missing or has the wrong size. */
export function createGraphics({ log, directory, rasterLimits }: GraphicsOptions): Graphics {
  const files = openPregenerated(directory);
  files.checkSizes();
  const library = createLibrary(files);
  const locales = createLocales();
  const checkLetters = createLetterCheck(files);
  const rasteriser = createRasteriser(files.directory, log, rasterLimits);
  const faults = new Set<string>();

  /** The operator's log names a damaged file, once. The caller learns no path. */
  function refusal(error: unknown): unknown {
    if (!(error instanceof SetupError)) return error;
    if (!faults.has(error.message)) log.error({}, error.message);
    faults.add(error.message);
    const message = 'A pre-rendered file on this server is damaged. Its log names the file.';
    return new ApiError('busy', message, { retryAfterSeconds: 60, cause: error });
  }

  function gather(graphic: Graphic): Content {
    try {
      return contentOf(graphic, library, locales);
    } catch (error) {
      throw refusal(error);
    }
  }

  function missingLetters(text: string): string[] {
    try {
      return checkLetters(text);
    } catch (error) {
      throw refusal(error);
    }
  }

  return {
    themes: library.themes,
    generate(graphic, gzip) {
      const content = gather(graphic);
      return graphic.format === 'html'
        ? renderPage(content, gzip)
        : renderImage(content, rasteriser, gzip);
    },
    fragment: (graphic) => renderFragment(gather(graphic)),
    missingLetters,
    canDraw: (lang) => missingLetters(lettersOf(locales(lang))).length === 0,
    status: () => (rasteriser.failing() || faults.size > 0 ? 'degraded' : 'ok'),
    close: rasteriser.close,
  };
}
