import type { MiddlewareHandler } from 'astro';

/** In production the HTTP entry hands `locals` in. */
export const onRequest: MiddlewareHandler = async (context, next) => {
  if (import.meta.env.DEV) context.locals.services = (await import('./server/dev.ts')).services;
  return next();
};
