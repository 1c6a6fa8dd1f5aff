import { availableParallelism } from 'node:os';
import { configDefaults, defineConfig } from 'vitest/config';

export const SLOW_TESTS = 'test/**/*.slow.test.js';

// Slow tests run with `npm run test:slow`, and in a file that the command line names.
const withSlowTests = process.argv.some((argument) => /\.slow|\.test\.js/.test(argument));

export default defineConfig({
  // A rerun rebuilds these, which must not start another.
  server: { watch: { ignored: ['**/dist/**', '**/pregenerated/**'] } },
  test: {
    root: import.meta.dirname,
    include: ['test/**/*.test.js'],
    exclude: [...configDefaults.exclude, ...(withSlowTests ? [] : [SLOW_TESTS])],
    provide: { withSlowTests },
    globalSetup: 'test/support/build.js',
    // Tests import the build and not the source, so watch mode has to be told about the source.
    forceRerunTriggers: [
      ...configDefaults.forceRerunTriggers,
      ...['src/!(client)/**', 'src/client/*', 'src/*', 'public/**', 'scripts/**'].map(
        (pattern) => `${import.meta.dirname}/${pattern}`,
      ),
    ],
    // A worker loads the server, the site and the libraries once for all of its files.
    isolate: false,
    // Vitest leaves one core idle, which on a machine with two is half of it.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    setupFiles: 'test/support/reset.js',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // The built server runs as Node loads it, not through Vite.
    server: { deps: { external: [/\/dist\//] } },
  },
});
