// Bundles the run time to JavaScript, since Node strips no types inside `node_modules`.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';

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
