import node from '@astrojs/node';
import { defineConfig, passthroughImageService } from 'astro/config';
import manifest from './package.json' with { type: 'json' };
import { loadEnvironment } from './src/server/settings/environment.ts';

// Only `astro dev` listens, and a build must not depend on settings.
const { HOST, PORT } = process.argv.includes('dev') ? loadEnvironment() : {};

/** The package ships the server bundle but not Astro, so only our dependencies may stay outside it. */
const selfContained = {
  name: 'self-contained-server',
  apply: 'build',
  configEnvironment(name) {
    if (name !== 'ssr') return undefined;
    return { resolve: { noExternal: true, external: Object.keys(manifest.dependencies) } };
  },
};

export default defineConfig({
  output: 'server',
  outDir: 'dist/site',
  adapter: node({ mode: 'middleware' }),
  // The same address as in production, which signed URLs are minted for.
  server: { host: HOST || '127.0.0.1', port: Number(PORT || 8080) },
  // Astro's check skips JSON and refuses `curl -d`. Routes that rely on the cookie have their own.
  security: { checkOrigin: false },
  session: false,
  image: { service: passthroughImageService() },
  devToolbar: { enabled: false },
  // Files, not inline code: the CSP admits no inline script, and hashed files are cached for good.
  build: { inlineStylesheets: 'never' },
  vite: { build: { assetsInlineLimit: 0 }, plugins: [selfContained] },
});
