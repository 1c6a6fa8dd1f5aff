function setMotion({ target }: Event, moving: boolean): void {
  const image = target instanceof Element && target.closest('.thumbnail')?.querySelector('img');
  if (!image) return;
  const source = image.src.replace(/(\.still)?\.svg$/, moving ? '.svg' : '.still.svg');
  if (source !== image.src) image.src = source;
}

/** A hundred animations would keep a processor busy, so only the thumbnail under the pointer or in focus moves. */
export function animateThumbnailsOnHover(): void {
  for (const type of ['pointerover', 'focusin']) {
    document.addEventListener(type, (event) => setMotion(event, true));
  }
  for (const type of ['pointerout', 'focusout']) {
    document.addEventListener(type, (event) => setMotion(event, false));
  }
}
