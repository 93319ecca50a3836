import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const inRepo = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: inRepo('web'),
  base: './',
  resolve: { alias: { liakada: inRepo('wasm/api/index.ts') } },
  worker: { format: 'es' },
  build: {
    outDir: inRepo('dist/site'),
    emptyOutDir: true,
    // A host's content security policy may refuse data: addresses.
    assetsInlineLimit: 0,
  },
});
