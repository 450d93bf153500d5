// Builds the page from source once, and serves it on loopback.
import path from 'node:path';
import { aliases } from '../../scripts/aliases.mjs';
import { stylesPlugin } from '../../scripts/styles.mjs';
import { buildAndServe } from '../support/build-and-serve.ts';

export default async function serve({ provide }) {
  const { url, close } = await buildAndServe({
    configFile: false,
    root: path.join(import.meta.dirname, 'page'),
    plugins: [stylesPlugin()],
    resolve: { alias: aliases },
  });
  provide('page', url);
  return close;
}
