import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { withNotices } from './notices/plugin.ts';

const fromRoot = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Lets the page's own script run, and no other. */
const allowOwnScript: Plugin = {
  name: 'allow-own-script',
  writeBundle() {
    const path = fromRoot('build/app/stormgraph.html');
    // A browser replaces NUL characters, which would change the hash. The minifier leaves some in strings.
    const html = readFileSync(path, 'utf8').replaceAll('\0', '\\x00');
    const script = /<script [^>]*>([\s\S]*?)<\/script>/.exec(html)?.[1];
    if (!script) throw new Error('The script was not put into the page.');
    writeFileSync(path, html.replace('SCRIPT_HASH', `sha256-${createHash('sha256').update(script).digest('base64')}`));
  },
};

export default defineConfig({
  plugins: [withNotices(fromRoot), viteSingleFile(), allowOwnScript],
  resolve: { alias: { '@wasm': fromRoot('build/wasm') } },
  worker: { format: 'iife' },
  logLevel: 'error',
  build: {
    outDir: fromRoot('build/app'),
    emptyOutDir: true,
    modulePreload: false,
    reportCompressedSize: false,
    rolldownOptions: { input: 'stormgraph.html' },
  },
});
