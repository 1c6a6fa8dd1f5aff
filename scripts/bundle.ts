// Bundles the run time to JavaScript, since Node strips no types inside `node_modules`.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { minify } from 'terser';

rmSync('dist/chunks', { recursive: true, force: true });

await build({
  entryPoints: {
    cli: 'src/server/cli/main.ts',
    server: 'src/server/index.ts',
    rasteriser: 'src/graphics/raster/child.ts',
  },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node22',
  packages: 'external',
});

// One function call without imports or exports, so that a module and a plain script tag both run it.
await build({
  entryPoints: { embed: 'src/client/element.ts' },
  outdir: 'dist',
  bundle: true,
  minify: true,
  mangleProps: /^_/,
  format: 'iife',
  // Class fields become plain assignments, without a helper.
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  // The oldest browsers that the guide names.
  target: 'es2020',
});

// Terser takes off a little more, which keeps the element under 2 KB gzipped.
const element = readFileSync('dist/embed.js', 'utf8');
const { code = element } = await minify(element, { ecma: 2020, compress: { passes: 2 } });
writeFileSync('dist/embed.js', code);
