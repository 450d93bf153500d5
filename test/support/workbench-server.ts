// Builds the workbench once and serves it on loopback under a strict Content Security Policy.
import { buildAndServe } from './build-and-serve.ts';

export default async function serve({ provide }) {
  const { url, outDir, close } = await buildAndServe({
    configFile: 'vite.config.mjs',
    build: { assetsInlineLimit: 0 },
    preview: { headers: { 'Content-Security-Policy': "default-src 'self'" } },
  });
  provide('workbench', url);
  provide('workbenchFolder', outDir);
  return close;
}
