import { endpoint } from '../server/http/endpoint.ts';

export const ALL = endpoint({ GET: (_request, { health }) => health() });
