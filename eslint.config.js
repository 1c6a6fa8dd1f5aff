import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const SITE = ['pages', 'layouts', 'components', 'site'];
const FOR_KINDS = ['languages', 'conditions', 'graphics', 'weather', 'calibration'];
const FOR_EMBEDS = [...FOR_KINDS, 'kinds', 'limits', 'accounts'];
const RUN_TIME = [...FOR_EMBEDS, 'store', 'embeds', 'widgets'];

/** What each module of `src/` may import. Every module but `client` may also import `core`. */
const MODULES = {
  core: [],
  languages: [],
  conditions: ['languages'],
  art: ['languages', 'conditions'],
  graphics: ['languages', 'conditions'],
  weather: ['languages', 'conditions'],
  limits: [],
  store: [],
  calibration: ['weather', 'store'],
  kinds: FOR_KINDS,
  accounts: ['store', 'limits'],
  embeds: FOR_EMBEDS,
  widgets: [...FOR_EMBEDS, 'embeds', 'store'],
  server: RUN_TIME,
  ...Object.fromEntries(SITE.map((name) => [name, [...RUN_TIME, 'server', ...SITE]])),
  client: [],
};

function restrictImports([name, allowed]) {
  const open = name === 'client' ? [name] : [name, 'core', ...allowed];
  const closed = Object.keys(MODULES).filter((other) => !open.includes(other));
  const pattern = {
    regex: `^(\\.\\./)+(src/)?(${closed.join('|')})/`,
    message: `${name}/ may import only ${open.join(', ')}: see docs/architecture.md.`,
  };
  return {
    files: [`src/${name}/**`],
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
  {
    files: ['src/**/*.ts', 'scripts/**/*.ts'],
    // The Astro plugin lints each <script> as a file of its own, which no tsconfig holds.
    ignores: ['**/*.astro/**'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // Spreading a string is how its code points are counted.
      '@typescript-eslint/no-misused-spread': ['error', { allow: ['string'] }],
      // `return next()` is the usual way to end a callback early.
      '@typescript-eslint/no-confusing-void-expression': 'off',
      // Services are closures that never use `this`, so their methods are passed around freely.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  Object.entries(MODULES).map(restrictImports),
);
