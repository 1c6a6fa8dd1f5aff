// Bare node:http, sending the reply in REPLY.
import { createServer } from 'node:http';
import type { Recording } from '../product.ts';

const recording = JSON.parse(process.env.REPLY ?? '') as Recording;
const body = Buffer.from(recording.body, 'base64');

createServer((_request, response) => {
  response.writeHead(200, recording.headers).end(body);
}).listen(Number(process.env.PORT), '127.0.0.1');
