import type { User } from '../../accounts/caller.ts';
import { ApiError, type Warning } from '../../core/errors.ts';
import { escapeHtml } from '../../core/escape.ts';
import { jsonReply, type Incoming, type Reply } from '../../core/http.ts';
import { readJsonBody } from '../../core/json-body.ts';
import { readMintRequest } from '../../embeds/request/read.ts';
import type { Size } from '../../graphics/layout/size.ts';
import { type Graphic, sizeOf } from '../../kinds/graphic.ts';
import type { Graphics } from '../../kinds/graphics.ts';
import type { Services } from '../../server/services.ts';
import type { Body } from './choices.ts';
import { loadLivePreview } from './live-preview.ts';
import { loadPreviewGraphic } from './preview-graphic.ts';
import { findSession } from './visitor.ts';

export interface Preview extends Size {
  /** An HTML fragment, whatever the format: a preview never starts the rasteriser. */
  html: string;
  /** The mint's own. */
  warnings: Warning[];
  /** Where the preview differs from what was asked for. */
  notes: string[];
}

async function writeHtml(graphic: Graphic, graphics: Graphics): Promise<string> {
  const { spec } = graphic;
  if (spec.format !== 'text' && spec.format !== 'json') {
    const motion = spec.motion && spec.format !== 'png';
    return graphics.fragment({ ...graphic, spec: { ...spec, format: 'html', motion } });
  }
  const text = (await graphics.generate(graphic, false)).body.toString();
  const shown = spec.format === 'json' ? JSON.stringify(JSON.parse(text), null, 2) : text;
  // Escaping turns a line break into a space.
  return `<pre tabindex="0" dir="auto">${shown.split('\n').map(escapeHtml).join('\n')}</pre>`;
}

/** Reads a body as the mint does, and throws what it would. */
export async function createPreview(body: Body, services: Services, user?: User): Promise<Preview> {
  const { graphics, signUrl } = services;
  const { draft, ttlSeconds, warnings } = readMintRequest(body, graphics);
  const { graphic, notes } = user
    ? await loadLivePreview(draft, services, user, warnings)
    : await loadPreviewGraphic(draft, services, warnings);
  const { spec } = graphic;
  if (graphic.status === 'sample')
    notes.push(services.accounts ? 'Sign in to see it live.' : 'A minted URL shows it live.');

  // Signed only to learn the lifetime and whether the token fits. The URL goes nowhere.
  const lifetime = signUrl(spec, ttlSeconds).ttl_seconds;
  if (ttlSeconds !== undefined && lifetime !== ttlSeconds) {
    notes.push(`The URL will last ${lifetime} seconds, the nearest that this server allows.`);
  }

  return { html: await writeHtml(graphic, graphics), ...sizeOf(spec), warnings, notes };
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
  const session = await findSession(request, services);
  return jsonReply(200, await createPreview(readJsonBody(request), services, session?.user));
}
