import { ApiError, SetupError } from '../core/errors.ts';
import type { Log } from '../core/log.ts';
import { type Chart, chartContentOf, type Common, type Picture } from './content.ts';
import { type PictureContent, scopeOf } from './content.ts';
import { createLibrary } from './files/library.ts';
import { openPregenerated } from './files/manifest.ts';
import { createCharacterCheck } from './fonts/coverage.ts';
import { chartFragment, pictureFragment } from './html/fragment.ts';
import { chartPage, picturePage } from './html/page.ts';
import { composeChart } from './image/chart.ts';
import { composePicture } from './image/picture.ts';
import { renderImage } from './image/render.ts';
import type { Rendition } from './presentation.ts';
import { createRasteriser, type RasterLimits } from './raster/pool.ts';

export interface RendererOptions {
  log: Log;
  /** The pre-rendered folder, if not the package's own. */
  directory?: string;
  rasterLimits?: Partial<RasterLimits>;
}

/** Turns a picture or a chart into HTML, SVG or PNG. It knows no kind. */
export interface Renderer {
  /** The themes in `pregenerated/`. The first is the default. */
  readonly themes: readonly string[];
  /**
   * Gives HTML at once and an image in a while, gzipped if asked. A damaged file throws the `busy`
   * ApiError, and a failed rasteriser rejects with it.
   */
  render: (common: Common, shown: Picture | Chart, gzip: boolean) => Rendition | Promise<Rendition>;
  /** An HTML fragment that can stand in any page beside others. */
  fragment: (common: Common, shown: Picture | Chart) => string;
  /** The characters of `text` that no font has, and that SVG and PNG therefore cannot show. */
  missingCharacters: (text: string) => string[];
  /** `degraded` while the rasteriser keeps failing, or a file is damaged. */
  status: () => 'ok' | 'degraded';
  /** Ends child processes. */
  close: () => Promise<void>;
}

/** Throws a SetupError if a pre-rendered file is missing or has the wrong size. */
export function createRenderer({ log, directory, rasterLimits }: RendererOptions): Renderer {
  const files = openPregenerated(directory);
  files.checkSizes();
  const library = createLibrary(files);
  const checkCharacters = createCharacterCheck(files);
  const rasteriser = createRasteriser(files.directory, log, rasterLimits);
  const faults = new Set<string>();

  /** The operator's log names a damaged file, once. The caller learns no path. */
  function reportingDamage<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      if (!faults.has(error.message)) log.error({}, error.message);
      faults.add(error.message);
      const message = 'A pre-rendered file on this server is damaged. Its log names the file.';
      throw new ApiError('busy', message, { retryAfterSeconds: 60, cause: error });
    }
  }

  function pictureContent(common: Common, picture: Picture): PictureContent {
    const { theme } = common.presentation;
    const { drawing, code, night, landscape, season, skyline, moon } = picture;
    const part = library.part({ theme, drawing, code, night, landscape, season, skyline, moon });
    return { common, picture, look: library.look(theme), part };
  }

  function render(
    common: Common,
    shown: Picture | Chart,
    gzip: boolean,
  ): ReturnType<Renderer['render']> {
    const isPage = common.presentation.format === 'html';
    if ('drawing' in shown) {
      const content = pictureContent(common, shown);
      if (isPage) return picturePage(content, gzip);
      return renderImage(content, composePicture(content), rasteriser, gzip);
    }
    const content = chartContentOf(common, shown, library);
    if (isPage) return chartPage(content, library, gzip);
    return renderImage(content, composeChart(content, library, scopeOf(common)), rasteriser, gzip);
  }

  function fragment(common: Common, shown: Picture | Chart): string {
    if ('drawing' in shown) return pictureFragment(pictureContent(common, shown));
    return chartFragment(chartContentOf(common, shown, library), library);
  }

  return {
    themes: library.themes,
    render: (common, shown, gzip) => reportingDamage(() => render(common, shown, gzip)),
    fragment: (common, shown) => reportingDamage(() => fragment(common, shown)),
    missingCharacters: (text) => reportingDamage(() => checkCharacters(text)),
    status: () => (rasteriser.failing() || faults.size > 0 ? 'degraded' : 'ok'),
    close: () => rasteriser.close(),
  };
}
