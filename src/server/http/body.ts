import { ApiError } from '../../core/errors.ts';

export const MAX_BODY_BYTES = 16 * 1024;

function tooLargeError(): ApiError {
  return new ApiError('body_too_large', `The body is over ${MAX_BODY_BYTES / 1024} KiB.`);
}

/** Reads a request's body, and stops at once at the limit, declared or reached. */
export async function readBody(
  chunks: AsyncIterable<Uint8Array>,
  declaredLength: string | undefined,
): Promise<Buffer> {
  if (Number(declaredLength) > MAX_BODY_BYTES) throw tooLargeError();
  const received: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > MAX_BODY_BYTES) throw tooLargeError();
    received.push(chunk);
  }
  return Buffer.concat(received, length);
}
