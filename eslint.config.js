import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const RUN_TIME = ['conditions', 'graphics', 'weather', 'limits', 'store', 'accounts', 'embeds'];
const SITE = ['pages', 'layouts', 'components', 'site'];

/** What each room of `src/` may import. Every room but `client` may also import `core`. */
const ROOMS = {
  core: [],
  conditions: [],
  art: ['conditions'],
  graphics: ['conditions'],
  weather: ['conditions'],
  limits: [],
  store: [],
  accounts: ['store', 'limits'],
  embeds: ['conditions', 'graphics', 'weather', 'limits', 'accounts'],
  server: RUN_TIME,
  ...Object.fromEntries(SITE.map((room) => [room, [...RUN_TIME, 'server', ...SITE]])),
  client: [],
};

function importRules([room, allowed]) {
  const open = room === 'client' ? [room] : [room, 'core', ...allowed];
  const closed = Object.keys(ROOMS).filter((other) => !open.includes(other));
  const pattern = {
    regex: `^(\\.\\./)+(src/)?(${closed.join('|')})/`,
    message: `${room}/ may import only ${open.join(', ')}: see docs/architecture.md.`,
  };
  return {
    files: [`src/${room}/**`],
    ignores: ['**/*.{json,css,md,svg,png,ico}', '**/LICENSE'],
    rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
  };
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/.astro/', '.cache/', 'data/', 'pregenerated/']),
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.ts', 'scripts/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
    },
  },
  Object.entries(ROOMS).map(importRules),
);
