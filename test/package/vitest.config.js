import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.js';

// These install from the registry and build from scratch, so `npm test` leaves them out.
export default defineConfig({
  test: {
    ...base.test,
    include: ['test/package/*.package.js'],
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
