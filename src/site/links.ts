import type { PictureId } from '../graphics/files/paths.ts';
import { DEFAULT_KIND, KINDS } from '../kinds/index.ts';

/** One page of the gallery: all the codes, drawn one way. */
export type GalleryView = Omit<PictureId, 'code'>;

/** One page of the gallery: all the kinds, drawn one way. */
export interface KindsView {
  theme: string;
  scheme: 'light' | 'dark';
}

export function galleryPath({ theme, drawing, night }: GalleryView): string {
  return `/gallery/${theme}/${drawing}/${night ? 'night' : 'day'}`;
}

export function kindsPath({ theme, scheme }: KindsView): string {
  return `/gallery/${theme}/kinds/${scheme}`;
}

export function playgroundLink({ theme, drawing, code, night }: PictureId): string {
  const { name } =
    [DEFAULT_KIND, ...KINDS].find((kind) => 'drawing' in kind && kind.drawing === drawing) ??
    DEFAULT_KIND;
  return `/playground?kind=${name}&code=${code}&theme=${theme}${night ? '&night=true' : ''}`;
}
