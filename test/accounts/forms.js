import { send } from '../support/http.js';

/** Sends a form as a browser on the same site would. */
export function submit(url, fields, headers = {}) {
  return send(url, {
    method: 'POST',
    body: String(new URLSearchParams(fields)),
    headers: {
      'content-type': 'application/x-www-form-urlencoded',
      origin: new URL(url).origin,
      ...headers,
    },
  });
}

/** Sends one of the forms of Settings. */
export function act(server, user, intent, fields = {}) {
  return submit(`${server.url}/settings`, { intent, ...fields }, user.headers);
}
