// What a signed-in user's preview shows: the real weather of any place.
import type { User } from '../../accounts/caller.ts';
import { ApiError, type Warning } from '../../core/errors.ts';
import { prepareSpec } from '../../embeds/request/read.ts';
import type { FoundPlace } from '../../kinds/fields/place.ts';
import type { Dependencies, Draft } from '../../kinds/kind.ts';
import type { Services } from '../../server/services.ts';
import { loadOrNotice, type PreviewGraphic } from './preview-graphic.ts';

async function countPreview({ livePreviewLimit }: Services, user: User): Promise<void> {
  const { allowed, resetSeconds } = await livePreviewLimit.take(user.id);
  if (allowed) return;
  const message = `Too many previews of live weather. The next comes in ${resetSeconds} s.`;
  throw new ApiError('rate_limited', message, { retryAfterSeconds: resetSeconds });
}

/** A preview counts against the user's limit once, and only if it asks for weather or a town. */
function withLimit(services: Services, user: User): Dependencies {
  const { weather } = services;
  let counted: Promise<void> | undefined;
  const count = (): Promise<void> => (counted ??= countPreview(services, user));
  return {
    ...services,
    weather: {
      ...weather,
      load: (...request) => count().then(() => weather.load(...request)),
      report: (...request) => count().then(() => weather.report(...request)),
      geocode: (...request) => count().then(() => weather.geocode(...request)),
    },
  };
}

/** Many towns share a name, so the preview says which it is. */
function describeFound({ name, region, country }: FoundPlace): string {
  const countryName = country && new Intl.DisplayNames('en', { type: 'region' }).of(country);
  const parts = new Set([name, region, countryName].filter(Boolean));
  return `Live from ${[...parts].join(', ')}.`;
}

export async function loadLivePreview(
  draft: Draft,
  services: Services,
  user: User,
  warnings: Warning[],
): Promise<PreviewGraphic> {
  const limited = withLimit(services, user);
  const { spec, found } = await prepareSpec(draft, limited, warnings);
  const loaded = await loadOrNotice(spec, limited);
  const isLive = found && loaded.graphic.status === 'ok';
  return isLive ? { ...loaded, notes: [describeFound(found)] } : loaded;
}
