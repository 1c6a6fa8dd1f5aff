import type { Calibrations } from '../calibration/index.ts';
import { systemClock, type Clock } from '../core/clock.ts';
import type { Handler, Reply } from '../core/http.ts';
import type { Log } from '../core/log.ts';
import { packageVersion } from '../core/package.ts';
import { createIdentify, type Identify } from '../embeds/callers.ts';
import { createMint } from '../embeds/mint.ts';
import { createRender } from '../embeds/render/render.ts';
import { createRenditions } from '../embeds/render/renditions.ts';
import { createUrlSigner, type SignUrl } from '../embeds/signed-url.ts';
import { createTokens } from '../embeds/tokens.ts';
import { createGraphics, type Generator, type Graphics } from '../kinds/graphics.ts';
import { createClientFinder, type ClientFinder } from '../limits/address.ts';
import type { RateLimit } from '../limits/rate-limit.ts';
import { createSlots } from '../limits/slots.ts';
import { createWeather, type Weather } from '../weather/index.ts';
import { createWidgets, type Widgets } from '../widgets/index.ts';
import { viewWhileOff } from '../widgets/view/replies.ts';
import type { View } from '../widgets/view/view.ts';
import { openAccounts, type AccountServices } from './accounts.ts';
import { openCalibrations } from './calibrations.ts';
import { createCounters } from './counters.ts';
import { createHealth, type Check } from './health.ts';
import { createLogger } from './logger.ts';
import type { Metrics } from './metrics.ts';
import { loadSecrets } from './secrets.ts';
import { type BodyLimit, createBodyLimit } from './http/body.ts';
import type { Settings } from './settings/index.ts';

const PREVIEWS_PER_MINUTE = 240;
const LIVE_PREVIEWS_PER_MINUTE = 60;

/** What a test may put in the place of the real thing. */
export interface Overrides {
  clock?: Clock;
  log?: Log;
  /** Is handed the real generator, and gives the one that renders use. */
  generator?: (real: Generator) => Generator;
  /** The folder of pre-rendered files. */
  pregenerated?: string;
}

/** Everything that routes and pages use. They find it in `locals.services`. */
export interface Services {
  settings: Settings;
  version: string;
  /** The secret files that this start had to make. */
  createdSecrets: string[];
  clock: Clock;
  log: Log;
  graphics: Graphics;
  weather: Weather;
  calibrations: Calibrations;
  accounts: AccountServices | undefined;
  /** `undefined` while widgets are off. */
  widgets: Widgets | undefined;
  findClient: ClientFinder;
  identify: Identify;
  bodyLimit: BodyLimit;
  signUrl: SignUrl;
  /** The playground's own limit, by client address. */
  previewLimit: RateLimit;
  /** For previews that ask a provider, by user. */
  livePreviewLimit: RateLimit;
  /** `undefined` unless the operator has opened them. */
  metrics: Metrics | undefined;
  mint: Handler;
  render: Handler;
  viewWidget: View;
  health(): Promise<Reply>;
  close(): Promise<void>;
}

/** The one place where services are made. */
export async function createServices(
  settings: Settings,
  overrides: Overrides = {},
): Promise<Services> {
  const { clock = systemClock, log = createLogger(settings.logLevel) } = overrides;
  const { limits, redisUrl, metricsToken } = settings;
  const version = packageVersion();
  const secrets = loadSecrets(settings, log);

  const graphics = createGraphics({ log, directory: overrides.pregenerated });
  // Optional parts load only when they are set up, to keep the start short.
  const shared = redisUrl
    ? await (await import('./redis.ts')).connectRedis(redisUrl, log)
    : undefined;
  const counters = createCounters(clock, shared?.take);
  const { rateLimit } = counters;
  const weather = createWeather({
    settings: settings.weather,
    clock,
    log,
    shared: shared?.cache,
    dataDir: settings.dataDir,
  });

  async function closeAllButAccounts(): Promise<void> {
    weather.close();
    counters.close();
    shared?.close();
    await graphics.close();
  }

  const accounts = await openAccounts({ settings, rateLimit, clock, log }).catch(
    async (error: unknown) => {
      await closeAllButAccounts();
      throw error;
    },
  );

  const calibrations = openCalibrations(settings, { clock, log, store: accounts?.store });
  const tokens = createTokens(secrets.signingSecrets);
  const signUrl = createUrlSigner(settings, tokens, clock);
  const identify = createIdentify(secrets.serverKey, accounts);
  const slots = createSlots(limits.concurrent, limits.concurrentIp);
  const generate = overrides.generator?.(graphics.generate) ?? graphics.generate;

  const mintParts = {
    signing: settings.signing,
    limits: {
      address: rateLimit('mint-ip', limits.mintIp),
      session: rateLimit('mint-session', limits.mintSession),
      key: rateLimit('mint-key', limits.mintKey),
      server: rateLimit('mint-server', limits.mintServer),
    },
    identify,
    accounts,
    graphics,
    weather,
    calibrations,
    clock,
    signUrl,
    log,
  };

  const widgets =
    accounts && settings.widgets
      ? createWidgets({
          ...mintParts,
          store: accounts.store,
          baseUrl: settings.baseUrl,
          quota: limits.widgets,
          addressLimit: rateLimit('widget-views-ip', limits.widgetViewsIp),
          drawLimit: rateLimit('widget-draws', limits.widgetDraws),
          generate,
        })
      : undefined;

  const render = createRender({
    cacheSeconds: settings.renderCacheSeconds,
    addressLimit: rateLimit('render-ip', limits.renderIp),
    tokenLimit: rateLimit('render-token', limits.renderToken),
    tokens,
    renditions: createRenditions(generate, slots, clock),
    weather,
    calibrations,
    clock,
    log,
  });

  const parts: Record<string, Check> = {
    graphics: () => graphics.status(),
    weather: () => weather.status(),
    ...(accounts && { store: () => accounts.status() }),
    ...(secrets.status && { secrets: secrets.status }),
    ...(shared && { redis: () => shared.status() }),
  };
  const metrics = metricsToken
    ? (await import('./metrics.ts')).createMetrics(metricsToken, slots, parts)
    : undefined;

  async function close(): Promise<void> {
    await widgets?.close();
    await Promise.all([accounts?.close(), closeAllButAccounts()]);
  }

  return {
    settings,
    version,
    createdSecrets: secrets.created,
    clock,
    log,
    graphics,
    weather,
    calibrations,
    accounts,
    widgets,
    findClient: createClientFinder(settings.trustedProxies),
    identify,
    signUrl,
    bodyLimit: createBodyLimit(mintParts),
    previewLimit: rateLimit('preview', PREVIEWS_PER_MINUTE),
    livePreviewLimit: rateLimit('live-preview', LIVE_PREVIEWS_PER_MINUTE),
    metrics,
    mint: createMint(mintParts),
    render,
    viewWidget: widgets?.view ?? viewWhileOff,
    health: createHealth(version, parts),
    close,
  };
}
