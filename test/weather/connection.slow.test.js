// How a provider is reached: over a slow handshake, and through a proxy.
import dns from 'node:dns';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer as createHttpServer } from 'node:http';
import { createServer as createHttpsServer } from 'node:https';
import { connect } from 'node:net';
import { getCACertificates, setDefaultCACertificates } from 'node:tls';
import { Worker } from 'node:worker_threads';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createFetch } from '../../src/weather/calls/connection.ts';
import { createCertificates, OPENSSL } from '../support/certificates.js';
import { freePort } from '../support/http.js';
import { suiteNeeding } from '../support/programs.js';
import { liveServer } from './live-server.js';

/** It accepts nothing until it is woken, and has room for two connections to wait. */
const SLEEPING_SERVER = `
  const { parentPort, workerData: alarm } = require('node:worker_threads');
  const server = require('node:http').createServer((request, response) => response.end('awake'));
  server.listen({ host: '127.0.0.1', port: 0, backlog: 1 }, () => {
    parentPort.postMessage(server.address().port);
    Atomics.wait(alarm, 0, 0);
  });`;

/** Linux drops a handshake that finds no room, and the client repeats it a second later. */
async function startCongestedServer() {
  const alarm = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(SLEEPING_SERVER, { eval: true, workerData: alarm });
  const [port] = await once(worker, 'message');
  const waiting = [connect(port, '127.0.0.1'), connect(port, '127.0.0.1')];
  await Promise.all(waiting.map((socket) => once(socket, 'connect')));
  onTestFinished(async () => {
    for (const socket of waiting) socket.destroy();
    await worker.terminate();
  });
  function wake() {
    Atomics.store(alarm, 0, 1);
    Atomics.notify(alarm, 0);
  }
  return { port, wake };
}

describe.runIf(process.platform === 'linux')('a dual-stack host with a 1 s handshake', () => {
  async function ask(fetch) {
    const { port, wake } = await startCongestedServer();
    const lookup = vi.spyOn(dns, 'lookup').mockImplementation((_name, _options, answer) => {
      setTimeout(wake, 100);
      const addresses = [
        { address: '127.0.0.1', family: 4 },
        { address: '::1', family: 6 },
      ];
      process.nextTick(answer, null, addresses);
    });
    onTestFinished(() => lookup.mockRestore());
    const init = { headers: {}, signal: AbortSignal.timeout(30_000) };
    return (await fetch(new URL(`http://localhost:${port}/`), init)).text();
  }

  it("is given up by Node's own fetch, where IPv6 is out of reach", async () => {
    await expect(ask(fetch)).rejects.toThrow('fetch failed');
  });

  it('is reached', async () => {
    expect(await ask(createFetch())).toBe('awake');
  });
});

/** A proxy that notes which tunnels it is asked for. It leads them to `port`, or refuses them. */
async function startProxy(port) {
  const asked = [];
  const server = createHttpServer().listen(0, '127.0.0.1');
  server.on('connect', ({ url, headers }, socket) => {
    asked.push({ target: url, login: headers['proxy-authorization'] });
    socket.on('error', () => undefined);
    if (!port) return void socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    const onward = connect(port, '127.0.0.1').on('error', () => socket.destroy());
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    socket.pipe(onward).pipe(socket);
  });
  await once(server, 'listening');
  onTestFinished(() => server.close());
  return { address: `127.0.0.1:${server.address().port}`, asked };
}

describe('HTTPS_PROXY', () => {
  async function serverBehindProxy(env) {
    const { address, asked } = await startProxy();
    const [forecast, geocoder] = [`127.0.0.1:${await freePort()}`, `127.0.0.1:${await freePort()}`];
    const server = await liveServer({
      env: {
        HTTPS_PROXY: `http://me:hunter2@${address}`,
        WEATHERGLASS_OPEN_METEO_URL: `https://${forecast}`,
        WEATHERGLASS_GEOCODING_URL: `https://${geocoder}`,
        ...env,
      },
    });
    return { ...server, asked, forecast, geocoder };
  }

  it('gets the calls for weather and for names, but none over plain HTTP', async () => {
    const { card, asked, forecast, geocoder, logs } = await serverBehindProxy();
    expect((await card({ place: 'Prague' })).graphic.credits[0].text).toBe('MET Norway');
    expect(new Set(asked.map(({ target }) => target))).toEqual(new Set([geocoder, forecast]));
    expect(asked[0].login).toBe(`Basic ${btoa('me:hunter2')}`);
    expect(JSON.stringify(logs)).not.toContain('hunter2');
  });

  it('is passed by for a host in NO_PROXY', async () => {
    const { card, asked, logs } = await serverBehindProxy({ NO_PROXY: 'example.test, 127.0.0.1' });
    await card();
    expect(asked).toEqual([]);
    expect(JSON.stringify(logs)).toContain('ECONNREFUSED');
  });
});

suiteNeeding('openssl', OPENSSL)('a provider that only the proxy can reach', () => {
  it('answers through the tunnel', async () => {
    const { caFile, ...certificate } = createCertificates();
    const trusted = getCACertificates();
    setDefaultCACertificates([readFileSync(caFile, 'utf8')]);
    onTestFinished(() => setDefaultCACertificates(trusted));
    const server = createHttpsServer(certificate, (_request, response) => response.end('sunny'));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close().closeAllConnections());

    const { address } = await startProxy(server.address().port);
    const fetch = createFetch({ url: `http://${address}`, exceptions: '' });
    const init = { headers: {}, signal: AbortSignal.timeout(30_000) };
    const response = await fetch(new URL(`https://localhost:${await freePort()}/`), init);
    expect(await response.text()).toBe('sunny');
  });
});
