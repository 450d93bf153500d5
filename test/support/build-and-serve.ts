import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { build, mergeConfig, preview, type InlineConfig } from 'vite';

/** Builds a page for production into a temporary folder, and serves it on loopback until `close` is called. */
export async function buildAndServe(pageConfig: InlineConfig) {
  const outDir = mkdtempSync(path.join(tmpdir(), 'gridshell-page-'));
  const config = mergeConfig(pageConfig, {
    logLevel: 'error',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = 'production';
  try {
    await build(config);
  } finally {
    process.env.NODE_ENV = NODE_ENV;
  }
  const server = await preview(config);
  return {
    outDir,
    url: server.resolvedUrls!.local[0],
    async close() {
      await server.close();
      rmSync(outDir, { recursive: true });
    },
  };
}
