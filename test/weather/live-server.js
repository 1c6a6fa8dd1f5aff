import { onTestFinished } from 'vitest';
import { createTestClock } from '../support/clock.js';
import { startProvider } from '../support/provider.js';
import { NO_LIMITS, serverForTest } from '../support/server.js';

export const PRAGUE = { lat: 50.088, lon: 14.421 };
export const HOUR = 3600;

export async function providerForTest(clock) {
  const provider = await startProvider({ clock });
  onTestFinished(provider.close);
  return provider;
}

/** A server and its stand-in providers on one clock, both stopped when the test ends. */
export async function liveServer({ at, env, limits = NO_LIMITS } = {}) {
  const clock = createTestClock(at);
  const provider = await providerForTest(clock);
  const drawn = new Map();
  const generator = (real) => async (graphic, gzip) => {
    const rendition = await real(graphic, gzip);
    drawn.set(rendition.body.toString(), graphic);
    return rendition;
  };
  const settings = { ...provider.env, ...limits, ...env };
  const server = await serverForTest({ clock, generator, env: settings });

  /** Mints and renders. `graphic` is what the reply was drawn from, and `model` its metric data. */
  async function show(kind, fields) {
    const reply = await server.render({ kind, place: PRAGUE, ...fields });
    const graphic = drawn.get(reply.text);
    return { ...reply, graphic, model: graphic?.model };
  }

  return {
    ...server,
    provider,
    show,
    card: (fields) => show('card', fields),
    strip: (fields) => show('forecast', fields),
    failAll(behaviour = { fault: 500 }) {
      provider.behave('open-meteo', behaviour);
      provider.behave('metno', behaviour);
    },
  };
}

export function maxAgeOf({ headers }) {
  return Number(/max-age=(\d+)/.exec(headers['cache-control'])[1]);
}

export function column({ model }, field) {
  return model.days.map((day) => day[field]);
}
