import type { PictureId } from '../graphics/files/paths.ts';

/** One page of the gallery: all the codes, drawn one way. */
export type GalleryView = Omit<PictureId, 'code'>;

export function galleryPath({ theme, drawing, night }: GalleryView): string {
  return `/gallery/${theme}/${drawing}/${night ? 'night' : 'day'}`;
}

export function playgroundLink({ theme, drawing, code, night }: PictureId): string {
  const kind = drawing === 'icon' ? 'icon' : 'card';
  return `/playground?kind=${kind}&code=${code}&theme=${theme}${night ? '&night=true' : ''}`;
}
