import { configDefaults, defineConfig } from 'vitest/config';

export const SLOW_TESTS = 'test/**/*.slow.test.js';

const namesSlowTest = process.argv.some((argument) => argument.includes('.slow'));

export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['test/**/*.test.js'],
    // Slow tests run with `npm run test:slow`, or when the command line names one.
    exclude: [...configDefaults.exclude, ...(namesSlowTest ? [] : [SLOW_TESTS])],
    globalSetup: 'test/support/build.js',
    // Tests import the build and not the source, so watch mode has to be told about the source.
    forceRerunTriggers: [
      ...configDefaults.forceRerunTriggers,
      ...['src/!(client)/**', 'src/client/*', 'src/*', 'public/**', 'scripts/**'].map(
        (pattern) => `${import.meta.dirname}/${pattern}`,
      ),
    ],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // The built server runs as Node loads it, not through Vite.
    server: { deps: { external: [/\/dist\//] } },
  },
});
