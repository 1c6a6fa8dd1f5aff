import type { LimitSettings } from '../../limits/rate-limit.ts';
import type { SettingsReader } from './reader.ts';
import { limit } from './types.ts';

export function readLimitSettings({ read }: SettingsReader): LimitSettings {
  return {
    mintSession: read('WEATHERGLASS_LIMIT_MINT_SESSION', limit) ?? 10,
    mintKey: read('WEATHERGLASS_LIMIT_MINT_KEY', limit) ?? 10,
    mintServer: read('WEATHERGLASS_LIMIT_MINT_SERVER', limit) ?? 10,
    mintIp: read('WEATHERGLASS_LIMIT_MINT_IP', limit) ?? 30,
    renderIp: read('WEATHERGLASS_LIMIT_RENDER_IP', limit) ?? 10,
    renderToken: read('WEATHERGLASS_LIMIT_RENDER_TOKEN', limit) ?? 20,
    concurrent: read('WEATHERGLASS_LIMIT_CONCURRENT', limit) ?? 20,
    concurrentIp: read('WEATHERGLASS_LIMIT_CONCURRENT_IP', limit) ?? 5,
    keys: read('WEATHERGLASS_LIMIT_KEYS', limit) ?? 3,
    embedConfigs: read('WEATHERGLASS_LIMIT_EMBED_CONFIGS', limit) ?? 10,
    widgets: read('WEATHERGLASS_LIMIT_WIDGETS', limit) ?? 25,
    widgetViewsIp: read('WEATHERGLASS_LIMIT_WIDGET_VIEWS_IP', limit) ?? 600,
    widgetDraws: read('WEATHERGLASS_LIMIT_WIDGET_DRAWS', limit) ?? 30,
  };
}
