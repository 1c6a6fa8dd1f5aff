import type { Subject } from '../graphics/files/paths.ts';

/** One page of the gallery: all the codes, drawn one way. */
export type GalleryView = Omit<Subject, 'code'>;

export function galleryPath({ theme, drawing, night }: GalleryView): string {
  return `/gallery/${theme}/${drawing}/${night ? 'night' : 'day'}`;
}

export function playgroundLink({ theme, drawing, code, night }: Subject): string {
  const kind = drawing === 'icon' ? 'icon' : 'card';
  return `/playground?kind=${kind}&code=${code}&theme=${theme}${night ? '&night=true' : ''}`;
}
