import { createServices, type Services } from './services.ts';
import { loadEnvironment } from './settings/environment.ts';
import { readSettings } from './settings/index.ts';

/** The services of `astro dev`, which has no entry of ours to make them. */
export const services: Services = await createServices(readSettings(loadEnvironment()));

for (const line of (await services.accounts?.greeting()) ?? []) console.log(line);
