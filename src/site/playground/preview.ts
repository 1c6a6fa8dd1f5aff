import { ApiError, isApiError, type Warning } from '../../core/errors.ts';
import { jsonReply, type Incoming, type Reply } from '../../core/http.ts';
import { readJsonBody } from '../../core/json-body.ts';
import { DEMO_CITIES } from '../../embeds/demo.ts';
import { readMintRequest } from '../../embeds/request/read.ts';
import type { Size } from '../../graphics/layout/size.ts';
import { type Graphic, loadGraphic, sizeOf, unavailableGraphic } from '../../kinds/graphic.ts';
import type { Draft, Place, Spec } from '../../kinds/kind.ts';
import type { Services } from '../../server/services.ts';
import type { Body } from './choices.ts';

export interface Preview extends Size {
  /** An HTML fragment, whatever the format: a preview never starts the rasteriser. */
  html: string;
  /** The mint's own. */
  warnings: Warning[];
  /** Where the preview differs from what was asked for. */
  notes: string[];
}

/** Any other place would cost a call to the geocoder or a provider. */
function demoPlace(asked: Place | string, notes: string[]): Place {
  const byName = typeof asked === 'string';
  const found = DEMO_CITIES.find(({ name, lat, lon }) =>
    byName ? name.toLowerCase() === asked.toLowerCase() : lat === asked.lat && lon === asked.lon,
  );
  const { name, lat, lon } = found ?? DEMO_CITIES[0];
  if (!found) {
    const cities = DEMO_CITIES.map((city) => city.name).join(', ');
    notes.push(`${name} stands in: previews know only ${cities}. The snippet has your place.`);
  }
  return byName ? { lat, lon, name } : { lat, lon };
}

function readSpec({ place, ...draft }: Draft, notes: string[]): Spec {
  return place === undefined ? draft : { ...draft, place: demoPlace(place, notes) };
}

async function resolveGraphic(spec: Spec, services: Services): Promise<Graphic> {
  try {
    return (await loadGraphic(spec, services)).graphic;
  } catch (error) {
    if (!isApiError(error) || error.code !== 'weather_unavailable') throw error;
    return unavailableGraphic(spec);
  }
}

/** Reads a body as the mint does, and throws what it would. */
export async function createPreview(body: Body, services: Services): Promise<Preview> {
  const { graphics, signUrl } = services;
  const { draft, ttlSeconds, warnings } = readMintRequest(body, graphics);
  const notes: string[] = [];
  const spec = readSpec(draft, notes);

  // Signed only to learn the lifetime and whether the token fits. The URL goes nowhere.
  const lifetime = signUrl(spec, ttlSeconds).ttl_seconds;
  if (ttlSeconds !== undefined && lifetime !== ttlSeconds) {
    notes.push(`The URL will last ${lifetime} seconds, the nearest that this server allows.`);
  }

  const motion = spec.motion && spec.format !== 'png';
  const graphic = await resolveGraphic({ ...spec, format: 'html', motion }, services);
  return { html: graphics.fragment(graphic), ...sizeOf(spec), warnings, notes };
}

/** Browsers send `Sec-Fetch-Site` only over HTTPS and to localhost; elsewhere `Origin` tells. */
function isFromOwnPage({ headers }: Incoming, baseUrl: string): boolean {
  const { 'sec-fetch-site': site, origin = '', host } = headers;
  if (site !== undefined) return site === 'same-origin';
  return origin === new URL(baseUrl).origin || (host !== undefined && origin === `http://${host}`);
}

export async function previewReply(request: Incoming, services: Services): Promise<Reply> {
  if (!isFromOwnPage(request, services.settings.baseUrl)) {
    throw new ApiError('forbidden', 'Previews are for the playground. Mint a URL: see /doc.');
  }
  const { allowed, resetSeconds } = await services.previewLimit.take(request.client.network);
  if (!allowed) {
    throw new ApiError('rate_limited', `Too many previews. The next comes in ${resetSeconds} s.`, {
      retryAfterSeconds: resetSeconds,
    });
  }
  return jsonReply(200, await createPreview(readJsonBody(request), services));
}
