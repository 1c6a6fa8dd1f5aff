/** Thrown by a service's `reply` to refuse a request as the real service would. */
export class Refusal extends Error {
  constructor(status, body) {
    super(`Refused with ${status}`);
    this.status = status;
    this.body = body;
  }
}

export function openMeteoRefusal(reason, status = 400) {
  return new Refusal(status, { error: true, reason });
}
