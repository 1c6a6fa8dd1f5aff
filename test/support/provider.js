// A stand-in for every provider, on loopback. stand-in/registry.js says how to add to it.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { findApi } from './stand-in/open-meteo-apis.js';
import { openMeteoReply } from './stand-in/open-meteo-reply.js';
import { providersAt } from './stand-in/origins.js';
import { Refusal } from './stand-in/refusal.js';
import { SERVICES } from './stand-in/registry.js';

const METNO_EXPIRES_MS = 30 * 60_000;

function findService({ headers }, path, query) {
  const api = findApi(headers['x-forwarded-host'] ?? '', path, query);
  if (!api) return SERVICES.find((service) => service.path.test(path));
  return { name: api.name, reply: (...args) => openMeteoReply(api, ...args) };
}

function send(response, status, body, headers = {}) {
  response.writeHead(status, { 'content-type': 'application/json', ...headers });
  response.end(typeof body === 'string' ? body : JSON.stringify(body));
}

function refusal(status, usualReason) {
  return (response, text, { reason = usualReason, headers }) =>
    send(response, status, { error: true, reason }, headers);
}

const FAULTS = {
  silent: () => {},
  400: refusal(400, 'No data is available for this location'),
  429: refusal(429, 'Minutely API request limit exceeded. Please try again in one minute.'),
  500: refusal(500, 'Internal Server Error'),
  'not-json': (response) => send(response, 200, 'Unexpected error while streaming data: timeout'),
  'wrong-shape': (response) => send(response, 200, '[1,2,3]'),
  huge: (response, text) => send(response, 200, text + ' '.repeat(2 * 1024 * 1024)),
  'half-json': (response, text) => send(response, 200, text.slice(0, text.length / 2)),
  stalled: (response, text) => response.write(text.slice(0, text.length / 2)),
  truncated: (response, text) => {
    response.writeHead(200, { 'content-length': Buffer.byteLength(text) });
    response.write(text.slice(0, text.length / 2), () => response.destroy());
  },
};

/** MET Norway's own rules: a User-Agent, four decimals at most, and conditional requests. */
function sendAsMetno(request, response, text, { status = 200, now, modified }) {
  if (/\.\d{5}/.test(request.url) || (request.headers['user-agent'] ?? 'node') === 'node') {
    return send(response, 403, '');
  }
  const headers = {
    date: new Date(now).toUTCString(),
    expires: new Date(now + METNO_EXPIRES_MS).toUTCString(),
    'last-modified': new Date(modified ?? now).toUTCString(),
  };
  const unchanged = request.headers['if-modified-since'] === headers['last-modified'];
  return send(response, unchanged ? 304 : status, unchanged ? '' : text, headers);
}

/**
 * `env` points a server at the stand-in. `behave(service, behaviour)` sets how a service,
 * such as `open-meteo`, `ensemble`, `geocoding` or `metno`, answers from then on:
 *
 * - `fault`: a key of FAULTS, with `reason` and `headers` for a refusal
 * - `delayMs`: how slow it is
 * - `edit(reply)`: changes the reply before it is sent
 * - `current`, `minutely_15`, `hourly`, `daily`: Open-Meteo's variables as `{ name: (step) => value }`
 * - anything else is the weather, as the service's file in stand-in/services/ reads it
 */
export async function startProvider({ clock = Date } = {}) {
  const behaviours = new Map();
  const calls = [];

  async function answer(request, response) {
    const url = new URL(request.url, 'http://stand-in');
    const query = Object.fromEntries(url.searchParams);
    const service = findService(request, url.pathname, query);
    if (!service) return send(response, 404, { error: true, reason: 'Not Found' });

    const others = calls.filter((call) => call.service === service.name && call.open).length;
    const { headers } = request;
    const call = { service: service.name, query, headers, open: true, atOnce: others + 1 };
    calls.push(call);
    response.on('close', () => Object.assign(call, { open: false, status: response.statusCode }));

    const behaviour = { ...behaviours.get(service.name), now: clock.now() };
    if (behaviour.delayMs) await sleep(behaviour.delayMs, undefined, { ref: false });
    try {
      const reply = service.reply(query, behaviour, call);
      behaviour.edit?.(reply);
      const text = JSON.stringify(reply);
      if (behaviour.fault) return FAULTS[behaviour.fault](response, text, behaviour);
      if (service.metno) return sendAsMetno(request, response, text, behaviour);
      return send(response, 200, text);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return send(response, error.status, error.body);
    }
  }

  const server = createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;

  return {
    url,
    env: providersAt(url),
    /** For `createWeather`: brings a call to any host here, where that host's rules apply. */
    fetch: (target, { headers, signal }) =>
      fetch(new URL(target.pathname + target.search, url), {
        headers: { ...headers, 'x-forwarded-host': target.host },
        signal,
      }),
    behave: (service, behaviour = {}) => void behaviours.set(service, behaviour),
    /**
     * Each has `query`, `headers`, `status`, Open-Meteo's `weight`, and `atOnce`: the calls then
     * open, itself included.
     */
    calls: (service) => calls.filter((call) => !service || call.service === service),
    reset() {
      behaviours.clear();
      calls.length = 0;
    },
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
