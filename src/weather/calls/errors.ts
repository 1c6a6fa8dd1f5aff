import type { z } from 'zod';

/** Why a provider gave no data. The message is fit for the log. */
export class ProviderError extends Error {
  override readonly name = 'ProviderError';
  /** Set when it is worth asking again sooner than after other failures. */
  readonly retryAfterMs: number | undefined;

  constructor(message: string, retryAfterMs?: number) {
    super(message);
    this.retryAfterMs = retryAfterMs;
  }
}

/** A call that never left this process. That says nothing about its provider. */
export class NotSentError extends ProviderError {}

/** Use this, not `instanceof`: Astro's bundle holds a second copy of the class. */
export function isProviderError(error: unknown): error is ProviderError {
  return error instanceof Error && error.name === 'ProviderError';
}

/** Checks a reply's shape, and names the first thing that is wrong with it. */
export function readShape<Shape>(schema: z.ZodType<Shape>, body: unknown): Shape {
  const result = schema.safeParse(body);
  if (result.success) return result.data;
  const path = result.error.issues[0]?.path.join('.');
  throw new ProviderError(`Its reply has no usable ${path ? `"${path}"` : 'content'}.`);
}
