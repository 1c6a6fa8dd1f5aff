import { hash } from 'node:crypto';
import { ApiError } from '../core/errors.ts';
import type { Log } from '../core/log.ts';
import { createLibrary } from './files/library.ts';
import { openPregenerated } from './files/manifest.ts';
import type { Graphic, Graphics } from './graphic.ts';
import { pictureFragment } from './html/fragment.ts';
import { picturePage } from './html/page.ts';
import { createLocales } from './text/locale.ts';
import { pictureWords } from './text/words.ts';

export interface GraphicsOptions {
  log: Log;
  /** The pre-rendered folder, if not the package's own. */
  directory?: string;
}

export function createGraphics({ directory }: GraphicsOptions): Graphics {
  const files = openPregenerated(directory);
  files.checkSizes();
  const library = createLibrary(files);
  const locales = createLocales();

  // eslint-disable-next-line @typescript-eslint/explicit-function-return-type
  function prepare(graphic: Graphic) {
    if (graphic.kind === 'forecast' || graphic.kind === 'notice') {
      throw new ApiError('busy', `A ${graphic.kind} cannot be drawn yet.`);
    }
    const { theme, code, night } = graphic;
    const drawing = graphic.kind === 'icon' ? 'icon' : 'scene';
    const part = library.part({ theme, drawing, code, night });
    const words = pictureWords(graphic, locales(graphic.lang));
    return { picture: graphic, part, look: library.look(theme), words };
  }

  return {
    themes: library.themes,
    async generate(graphic, gzip) {
      if (graphic.format !== 'html') throw new ApiError('busy', 'Images cannot be drawn yet.');
      const prepared = prepare(graphic);
      return picturePage(prepared.picture, prepared, gzip);
    },
    fragment(graphic) {
      const prepared = prepare(graphic);
      const scope = `wg${hash('sha256', JSON.stringify(graphic)).slice(0, 10)}`;
      return pictureFragment(prepared.picture, prepared, scope);
    },
    missingLetters: () => [],
    status: () => 'ok',
    close: async () => {},
  };
}
