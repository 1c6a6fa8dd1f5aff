import { createPhrasebook } from '../../languages/index.ts';
import { ApiError, isApiError, type Warning } from '../../core/errors.ts';
import { jsonReply, type Incoming, type Reply } from '../../core/http.ts';
import { readJsonBody } from '../../core/json-body.ts';
import { DEMO_CITIES } from '../../embeds/demo.ts';
import { depict } from '../../embeds/depict.ts';
import { readMintRequest, type Draft } from '../../embeds/request/read.ts';
import type { Spec, SpecPlace } from '../../embeds/spec.ts';
import { usualSize } from '../../graphics/content.ts';
import type { Graphic } from '../../graphics/graphic.ts';
import { chosenSize, type Size } from '../../graphics/layout/size.ts';
import { stripSize } from '../../graphics/layout/strip.ts';
import { stripWords } from '../../graphics/text/days.ts';
import { createLocales } from '../../graphics/text/locale.ts';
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
function demoPlace(asked: SpecPlace | string, notes: string[]): SpecPlace {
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
    return await depict(spec, services);
  } catch (error) {
    if (!isApiError(error) || error.code !== 'weather_unavailable') throw error;
    const message = createPhrasebook(spec.lang)('common.unavailable');
    return { ...spec, kind: 'notice', insteadOf: spec.kind, message };
  }
}

function measureSize(graphic: Graphic): Size {
  if (graphic.kind !== 'forecast') return chosenSize(graphic, usualSize(graphic));
  return stripSize(graphic, stripWords(graphic, createLocales()(graphic.lang)));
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

  const graphic = await resolveGraphic(spec, services);
  const motion = graphic.motion && graphic.format !== 'png';
  const html = graphics.fragment({ ...graphic, format: 'html', motion });
  return { html, ...measureSize(graphic), warnings, notes };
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
