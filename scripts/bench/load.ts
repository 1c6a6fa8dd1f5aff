// A load generator on bare sockets, so that it costs far less than any server that it measures.
import { once } from 'node:events';
import { connect } from 'node:net';

export interface Load {
  port: number;
  /** The next request's bytes, or `undefined` when there are no more. */
  next(): string | undefined;
  /** It stops after this long, if requests last. */
  seconds: number;
  connections?: number;
}

export interface LoadResult {
  /** Replies a second. */
  rate: number;
  count: number;
  p99Ms: number;
}

/** With fewer, a fast server waits for the load a tenth of the time. */
const CONNECTIONS = 64;
const READ_BUFFER_BYTES = 256 * 1024;
const CONTENT_LENGTH = /\r\ncontent-length: (\d+)/i;

export function getRequest(target: string, headers = ''): string {
  return `GET ${target} HTTP/1.1\r\nHost: bench\r\nAccept-Encoding: gzip\r\n${headers}\r\n`;
}

export function postRequest(target: string, key: string, body: string): string {
  const headers = `X-API-Key: ${key}\r\nContent-Length: ${Buffer.byteLength(body)}\r\n`;
  return `POST ${target} HTTP/1.1\r\nHost: bench\r\n${headers}\r\n${body}`;
}

/** The length of the reply that starts here. Anything but a 200 spoils the measurement. */
function replyLength(start: Buffer): number {
  const headLength = start.indexOf('\r\n\r\n') + 4;
  const head = start.toString('latin1', 0, headLength);
  const [, bodyLength] = CONTENT_LENGTH.exec(head) ?? [];
  if (head.startsWith('HTTP/1.1 200') && bodyLength) return headLength + Number(bodyLength);
  throw new Error(`The benchmark got this reply:\n${start.toString('latin1', 0, 600)}`);
}

/** One connection that asks again as soon as it has its answer. */
async function runConnection(load: Load, deadline: number, latencies: number[]): Promise<void> {
  const buffer = Buffer.alloc(READ_BUFFER_BYTES);
  let bytesLeft = 0;
  let sentAt = 0;

  function ask(): void {
    sentAt = performance.now();
    const request = sentAt < deadline ? load.next() : undefined;
    if (request === undefined) socket.destroy();
    else socket.write(request);
  }

  function receive(length: number): boolean {
    bytesLeft ||= replyLength(buffer.subarray(0, length));
    bytesLeft -= length;
    if (bytesLeft === 0) {
      latencies.push(performance.now() - sentAt);
      ask();
    }
    return true;
  }

  const onread = { buffer, callback: receive };
  const socket = connect({ host: '127.0.0.1', port: load.port, noDelay: true, onread }, ask);
  await once(socket, 'close');
}

export async function runLoad(load: Load): Promise<LoadResult> {
  const latencies: number[] = [];
  const start = performance.now();
  const deadline = start + load.seconds * 1000;
  const length = load.connections ?? CONNECTIONS;
  await Promise.all(Array.from({ length }, () => runConnection(load, deadline, latencies)));
  const seconds = (performance.now() - start) / 1000;
  const sorted = Float64Array.from(latencies).sort();
  const count = sorted.length;
  return { rate: count / seconds, count, p99Ms: sorted[Math.floor(count * 0.99)] ?? NaN };
}

/** Gives each request once. */
export function eachOnce(requests: readonly string[]): Load['next'] {
  let index = 0;
  return () => requests[index++];
}
