import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { ApiError } from '../core/errors.ts';
import { reply, type Handler } from '../core/http.ts';
import { presentedKey, secretMatcher } from '../embeds/callers.ts';
import type { Slots } from '../limits/slots.ts';
import type { Check } from './health.ts';

export type RouteName = 'render' | 'widget' | 'mint' | 'other';

export interface Metrics {
  observe(route: RouteName, status: number, milliseconds: number): void;
  /** The Prometheus page, for whoever has the token. */
  page: Handler;
}

const DURATION_BUCKETS = [0.001, 0.005, 0.02, 0.1, 0.5, 2, 5];

export function createMetrics(token: string, slots: Slots, parts: Record<string, Check>): Metrics {
  const isToken = secretMatcher(token);
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });

  const durations = new Histogram({
    name: 'weatherglass_request_duration_seconds',
    help: 'Time to answer a request.',
    labelNames: ['route', 'status'],
    buckets: DURATION_BUCKETS,
    registers,
  });
  const slotsTaken = new Gauge({
    name: 'weatherglass_generation_slots_taken',
    help: 'Graphics being generated now.',
    registers,
  });
  const partIsOk = new Gauge({
    name: 'weatherglass_part_ok',
    help: '1 if the health check of this part is ok, else 0.',
    labelNames: ['part'],
    registers,
  });

  return {
    observe(route, status, milliseconds) {
      durations.observe({ route, status }, milliseconds / 1000);
    },

    async page(request) {
      if (!isToken(presentedKey(request) ?? '')) {
        throw new ApiError('unauthorized', 'Send the metrics token as "Authorization: Bearer …".');
      }
      slotsTaken.set(slots.taken());
      for (const [part, check] of Object.entries(parts)) {
        partIsOk.set({ part }, (await check()) === 'ok' ? 1 : 0);
      }
      return reply(200, await registry.metrics(), { 'content-type': registry.contentType });
    },
  };
}
