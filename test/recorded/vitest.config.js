import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { folder, present } from './recordings.js';

if (!present)
  console.log(`Skipped: there are no recordings in ${folder}. RECORDED_DIR names their folder.`);

export default defineConfig({
  test: {
    root: join(import.meta.dirname, '../..'),
    include: ['test/recorded/*.recorded.js'],
    testTimeout: 60_000,
  },
});
