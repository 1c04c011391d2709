import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { noticesOfLibraries } from './libraries.ts';
import { noticesOfPackages } from './packages.ts';

/** Puts the license of stormgraph, and of everything in it, into the page as JSON. The About dialog shows them. */
export const withNotices = (fromRoot: (path: string) => string): Plugin => ({
  name: 'with-notices',
  transformIndexHtml() {
    const notices = [
      { name: 'stormgraph', text: readFileSync(fromRoot('LICENSE'), 'utf8') },
      ...noticesOfLibraries(fromRoot('build/wasm')),
      ...noticesOfPackages(fromRoot('io/app')),
    ];
    const children = JSON.stringify(notices).replaceAll('<', '\\u003c');
    return [{ tag: 'script', attrs: { type: 'application/json', id: 'notices' }, children, injectTo: 'body' }];
  },
});
