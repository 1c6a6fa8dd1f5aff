import { type Scenery, sceneryName } from '../../core/scenery.ts';
import { standaloneSvg } from '../image/standalone.ts';
import { indexPage } from './index-page.ts';
import type { Library } from './library.ts';
import { artworkOf } from './part.ts';
import { CODES, type PictureId, sceneryPagePath, svgPath } from './paths.ts';

/** A file's path, and what makes its content. */
export type LazyFile = readonly [path: string, make: () => Buffer | string];

export function scenerySvg(library: Library, subject: PictureId, scenery: Scenery): string {
  const artwork = artworkOf(library.part({ ...subject, ...scenery }));
  return standaloneSvg(subject, artwork, library.look(subject.theme));
}

/** Every scene in every landscape and season but the default, and a page for each of those. */
export function sceneryFiles(library: Library): LazyFile[] {
  return library.themes.flatMap((theme) =>
    library.sceneries(theme).flatMap((scenery): LazyFile[] => {
      const name = sceneryName(scenery);
      const scenes = CODES.flatMap((code) =>
        [false, true].map((night): LazyFile => {
          const subject = { theme, drawing: 'scene', code, night } as const;
          return [svgPath(subject, name), () => scenerySvg(library, subject, scenery)];
        }),
      );
      return [...scenes, [sceneryPagePath(theme, name), () => indexPage([{ theme, shown: name }])]];
    }),
  );
}
