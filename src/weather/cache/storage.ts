import { join } from 'node:path';
import { z } from 'zod';
import { DAY_MS, MINUTE_MS } from '../../core/time.ts';
import type { Dataset } from '../dataset.ts';
import { readShared } from '../lookups.ts';
import { PROVIDER_NAMES } from '../providers/index.ts';
import { instantSchema } from '../schemas.ts';
import type { WeatherOptions } from '../settings.ts';
import type { Answer } from './ask-sources.ts';
import { createFolderCache } from './folder-cache.ts';

const FOLDER_NAME = 'weather';
const LONGEST_SHARED_MS = 90 * DAY_MS;
/** Instances' clocks may differ by this much. */
const CLOCK_SKEW_MS = MINUTE_MS;

export interface Stored<Data> extends Answer<Data> {
  fetchedAt: number;
}

/** A data set's copies outside this process: in the shared cache and in the data folder. */
export interface Storage<Data> {
  read(key: string): Promise<Stored<Data>[]>;
  write(key: string, stored: Stored<Data>, keepMs: number): Promise<void>;
}

export function createStorage<Query, Data>(
  dataset: Dataset<Query, Data>,
  { settings, clock, log, shared, dataDir }: WeatherOptions,
): Storage<Data> {
  const schema = z.object({
    provider: z.enum(PROVIDER_NAMES),
    data: dataset.schema,
    fetchedAt: instantSchema,
  }) as z.ZodType<Stored<Data>>;
  const folder =
    dataset.persistent && dataDir !== undefined
      ? createFolderCache(join(dataDir, FOLDER_NAME, dataset.name), log)
      : undefined;

  // Instances with other providers or another model must not serve each other's data.
  const variant = [...settings.providers, settings.openMeteoModel ?? ''].join(',');
  const sharedKey = (key: string): string => `weather:2:${dataset.name}:${variant}:${key}`;

  return {
    async read(key) {
      const copies = await Promise.all([
        readShared(shared, sharedKey(key), schema),
        readShared(folder, key, schema),
      ]);
      return copies
        .filter((copy) => copy !== undefined)
        .filter(({ fetchedAt }) => fetchedAt <= clock.now() + CLOCK_SKEW_MS);
    },
    async write(key, stored, keepMs) {
      if (!shared && !folder) return;
      const text = JSON.stringify(stored);
      const seconds = Math.max(1, Math.ceil(Math.min(keepMs, LONGEST_SHARED_MS) / 1000));
      void shared?.set(sharedKey(key), text, seconds);
      await folder?.set(key, text, seconds);
    },
  };
}
