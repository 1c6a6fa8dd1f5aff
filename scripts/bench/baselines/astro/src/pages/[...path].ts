// A plain Astro endpoint, sending the reply in REPLY.
import type { APIRoute } from 'astro';
import type { Recording } from '../../../../product.ts';

const recording = JSON.parse(process.env.REPLY ?? '') as Recording;
const body = Buffer.from(recording.body, 'base64');

export const GET: APIRoute = () => new Response(body, { headers: recording.headers });
