import { isApiError } from '../core/errors.ts';
import { DEMO_CITIES, demoFragment } from '../embeds/demo.ts';
import { DEFAULT_PRESENTATION } from '../graphics/presentation.ts';
import { loadGraphic } from '../kinds/graphic.ts';
import type { Spec } from '../kinds/kind.ts';
import type { Services } from '../server/services.ts';

export interface Demo {
  city: (typeof DEMO_CITIES)[number];
  theme: string;
  /** HTML fragments. There is no strip while live weather is unavailable. */
  card: string;
  strip: string | undefined;
}

async function renderStrip(spec: Spec, services: Services): Promise<string | undefined> {
  try {
    return services.graphics.fragment((await loadGraphic(spec, services)).graphic);
  } catch (error) {
    if (isApiError(error) && error.code === 'weather_unavailable') return undefined;
    throw error;
  }
}

/** What `/demo?city=2&theme=…` shows. An unknown city or theme gives the first. */
export async function loadDemo(query: URLSearchParams, services: Services): Promise<Demo> {
  const { themes } = services.graphics;
  const city = DEMO_CITIES.find(({ id }) => id === query.get('city')) ?? DEMO_CITIES[0];
  const theme = themes.find((name) => name === query.get('theme')) ?? themes[0] ?? '';
  const place = { lat: city.lat, lon: city.lon };
  const [card, strip] = await Promise.all([
    demoFragment(city.id, services, theme),
    renderStrip(
      { ...DEFAULT_PRESENTATION, kind: 'forecast', theme, place, motion: false },
      services,
    ),
  ]);
  return { city, theme, card: card.html, strip };
}
