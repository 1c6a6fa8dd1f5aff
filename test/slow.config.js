import { configDefaults, defineConfig } from 'vitest/config';
import base, { SLOW_TESTS } from '../vitest.config.js';

// Fuzzing, exhaustive sweeps, clusters, real daemons, real time-outs and long browser runs.
export default defineConfig({
  test: { ...base.test, include: [SLOW_TESTS], exclude: configDefaults.exclude },
});
