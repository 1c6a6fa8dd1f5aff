// A stand-in for Open-Meteo, its geocoder and MET Norway, on loopback.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { geocodingReply } from './geocoding-reply.js';
import { metnoReply, openMeteoReply } from './provider-replies.js';

const METNO_EXPIRES_MS = 30 * 60_000;

const SERVICES = [
  { name: 'open-meteo', path: /^\/v1\/forecast$/, reply: openMeteoReply },
  { name: 'geocoding', path: /^\/v1\/search$/, reply: geocodingReply },
  { name: 'metno', path: /^\/weatherapi\/locationforecast\/2\.0\/\w+$/, reply: metnoReply },
];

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
 * `env` points a server at the stand-in. `behave(service, behaviour)` sets how `open-meteo`,
 * `geocoding` or `metno` answers from then on:
 *
 * - `fault`: a key of FAULTS, with `reason` and `headers` for a refusal
 * - `delayMs`: how slow it is
 * - `edit(reply)`: changes the reply before it is sent
 * - anything else is the weather, as provider-replies.js reads it
 */
export async function startProvider({ clock = Date } = {}) {
  const behaviours = new Map();
  const calls = [];

  async function answer(request, response) {
    const url = new URL(request.url, 'http://stand-in');
    const service = SERVICES.find(({ path }) => path.test(url.pathname));
    if (!service) return send(response, 404, { error: true, reason: 'Not Found' });

    const query = Object.fromEntries(url.searchParams);
    const others = calls.filter((call) => call.service === service.name && call.open).length;
    const { headers } = request;
    const call = { service: service.name, query, headers, open: true, atOnce: others + 1 };
    calls.push(call);
    response.on('close', () => Object.assign(call, { open: false, status: response.statusCode }));

    const behaviour = { ...behaviours.get(service.name), now: clock.now() };
    if (behaviour.delayMs) await sleep(behaviour.delayMs, undefined, { ref: false });
    const reply = service.reply(query, behaviour);
    behaviour.edit?.(reply);
    const text = JSON.stringify(reply);
    if (behaviour.fault) return FAULTS[behaviour.fault](response, text, behaviour);
    if (service.name === 'metno') return sendAsMetno(request, response, text, behaviour);
    return send(response, 200, text);
  }

  const server = createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;

  return {
    url,
    env: {
      WEATHERGLASS_OPEN_METEO_URL: url,
      WEATHERGLASS_GEOCODING_URL: url,
      WEATHERGLASS_METNO_URL: url,
    },
    behave: (service, behaviour = {}) => void behaviours.set(service, behaviour),
    /** Each has `query`, `headers`, `status`, and `atOnce`: the calls then open, itself included. */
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
