import { sceneryName } from '../core/scenery.ts';
import { DEFAULT_KIND, KINDS } from '../kinds/index.ts';
import type { GalleryPicture } from './art-files.ts';

/** One page of the gallery: all the codes, drawn one way. */
export type GalleryView = Omit<GalleryPicture, 'code'>;

/** One page of the gallery: all the kinds, drawn one way. */
export interface KindsView {
  theme: string;
  scheme: 'light' | 'dark';
}

export function galleryPath({ theme, drawing, night, scenery }: GalleryView): string {
  const land = scenery ? `/${sceneryName(scenery)}` : '';
  return `/gallery/${theme}/${drawing}${land}/${night ? 'night' : 'day'}`;
}

export function kindsPath({ theme, scheme }: KindsView): string {
  return `/gallery/${theme}/kinds/${scheme}`;
}

export function playgroundLink({ theme, drawing, code, night, scenery }: GalleryPicture): string {
  const { name } =
    [DEFAULT_KIND, ...KINDS].find((kind) => 'drawing' in kind && kind.drawing === drawing) ??
    DEFAULT_KIND;
  const land = scenery ? `&landscape=${scenery.landscape}&season=${scenery.season}` : '';
  return `/playground?kind=${name}&code=${code}&theme=${theme}${night ? '&night=true' : ''}${land}`;
}
