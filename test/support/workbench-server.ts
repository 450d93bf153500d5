// Builds the workbench once and serves it on loopback under a strict Content Security Policy.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { build, preview } from 'vite';

export default async function serve({ provide }) {
  const outDir = mkdtempSync(path.join(tmpdir(), 'workbench-'));
  const config = {
    configFile: 'vite.config.mjs',
    logLevel: 'error',
    build: { outDir, assetsInlineLimit: 0 },
  };
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = 'production';
  await build(config).finally(() => (process.env.NODE_ENV = NODE_ENV));
  const server = await preview({
    ...config,
    preview: { port: 0, headers: { 'Content-Security-Policy': "default-src 'self'" } },
  });
  provide('workbench', server.resolvedUrls.local[0]);
  return async () => {
    await server.close();
    rmSync(outDir, { recursive: true });
  };
}
