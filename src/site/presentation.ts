/** How the site's own graphics are drawn, unless they say otherwise. */
export const PRESENTATION = { format: 'html', motion: true, lang: 'en', units: 'metric' } as const;
