import { bearer } from '../support/accounts.js';
import { clientOf, SERVER_KEY } from '../support/server.js';

export const CARD = { kind: 'card', code: 63, city: 'Prague', temperature: 9 };
export const SCOPE = 'weather_graphics:widgets';
export const AS_FRAME = { headers: { 'sec-fetch-dest': 'iframe' } };

/** The widget routes of a server, as the server credential unless given other headers. */
export function widgetsAt({ url }, headers = bearer(SERVER_KEY)) {
  const { request } = clientOf(url);
  const post = (json) => request('/api/widgets', { method: 'POST', headers, json });
  return {
    post,
    /** Gives the new widget, and its `path`. */
    async add(spec = CARD, fields = {}) {
      const reply = await post({ spec, ...fields });
      if (reply.status !== 201) throw new Error(`Got ${reply.status}, not 201: ${reply.text}`);
      return { ...reply.json, path: `/w/${reply.json.id}` };
    },
    list: () => request('/api/widgets', { headers }),
    get: (id) => request(`/api/widgets/${id}`, { headers }),
    patch: (id, json) => request(`/api/widgets/${id}`, { method: 'PATCH', headers, json }),
    remove: (id) => request(`/api/widgets/${id}`, { method: 'DELETE', headers }),
  };
}

export function sizeOfPng({ body }) {
  return [body.readUInt32BE(16), body.readUInt32BE(20)];
}

export function outcomeOf({ status, json }) {
  return [status, json?.error, json?.field].filter((part) => part !== undefined);
}
