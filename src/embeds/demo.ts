import { gzipSync } from 'node:zlib';
import { ApiError, isApiError } from '../core/errors.ts';
import { EMBEDDABLE, reply, type Incoming, type Reply } from '../core/http.ts';
import { DEFAULT_PRESENTATION } from '../graphics/presentation.ts';
import { loadGraphic } from '../kinds/graphic.ts';
import type { Graphics } from '../kinds/graphics.ts';
import type { Dependencies, Spec } from '../kinds/kind.ts';
import { acceptsGzip } from './render/negotiate.ts';

export const DEMO_CITIES = [
  { id: '1', name: 'Prague', lat: 50.088, lon: 14.421 },
  { id: '2', name: 'New York', lat: 40.714, lon: -74.006 },
  { id: '3', name: 'Singapore', lat: 1.29, lon: 103.85 },
] as const;

const SAMPLE_SECONDS = 30;

interface DemoServices extends Dependencies {
  graphics: Graphics;
}

/** It has no temperature, so that nobody can take it for the city's weather. */
function sampleCard(city: string, theme: string): Spec<{ code: number; description: string }> {
  const description = 'Sample only: live weather is unavailable';
  return { kind: 'card', ...DEFAULT_PRESENTATION, theme, code: 2, city, description };
}

/** A demo city's live card as an HTML fragment. An unknown `theme` gives the default. */
export async function demoFragment(
  id: string,
  services: DemoServices,
  theme?: string,
): Promise<{ html: string; maxAgeSeconds: number }> {
  const { graphics, clock } = services;
  const place = DEMO_CITIES.find((city) => city.id === id);
  if (!place) {
    const known = DEMO_CITIES.map((city) => `${city.id} (${city.name})`).join(', ');
    throw new ApiError('not_found', `There is no such demo city. The ids are ${known}.`);
  }
  const [defaultTheme = ''] = graphics.themes;
  const drawnIn = theme && graphics.themes.includes(theme) ? theme : defaultTheme;

  try {
    const spec = { kind: 'card', ...DEFAULT_PRESENTATION, theme: drawnIn, place } as const;
    const { graphic, freshUntil } = await loadGraphic(spec, services);
    const maxAgeSeconds = Math.max(0, Math.ceil((freshUntil - clock.now()) / 1000));
    return { html: graphics.fragment(graphic), maxAgeSeconds };
  } catch (error) {
    if (!isApiError(error) || error.code !== 'weather_unavailable') throw error;
    const { graphic } = await loadGraphic(sampleCard(place.name, drawnIn), services);
    const html = graphics.fragment(graphic);
    return { html, maxAgeSeconds: SAMPLE_SECONDS };
  }
}

/** The demo route, which a page on any origin may fetch. */
export async function demoReply(
  request: Incoming,
  id: string,
  services: DemoServices,
): Promise<Reply> {
  const theme = new URLSearchParams(request.query).get('theme')?.trim().toLowerCase();
  const { html, maxAgeSeconds } = await demoFragment(id, services, theme);
  const plain = reply(200, html, {
    'access-control-allow-origin': '*',
    'cache-control': `public, max-age=${maxAgeSeconds}`,
    'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'",
    'content-type': 'text/html; charset=utf-8',
    vary: 'Accept-Encoding',
    ...EMBEDDABLE,
  });
  if (!acceptsGzip(request.headers['accept-encoding'])) return plain;

  const body = gzipSync(plain.body);
  const encoding = { 'content-encoding': 'gzip', 'content-length': String(body.length) };
  return { ...plain, headers: { ...plain.headers, ...encoding }, body };
}
