import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { configDefaults, defineConfig } from 'vitest/config';
import base, { SLOW_TESTS } from '../vitest.config.js';

const { root } = base.test;

/** The quick suite runs these on SQLite alone. */
const filesOnEachStore = globSync('test/**/*.test.js', { cwd: root }).filter((file) =>
  /describeOn(EachStore|Postgres)/.test(readFileSync(join(root, file), 'utf8')),
);

// Fuzzing, exhaustive sweeps, clusters, real daemons, real time-outs and long browser runs.
export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: [SLOW_TESTS, ...filesOnEachStore],
    exclude: configDefaults.exclude,
    provide: { withSlowTests: true },
  },
});
