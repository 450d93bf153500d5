// Serves a built workbench in a process of its own, which a test can end and start again.
import { preview } from 'vite';

const server = await preview({
  configFile: 'vite.config.mjs',
  logLevel: 'error',
  build: { outDir: process.argv[2] },
  preview: { port: 0, headers: { 'Content-Security-Policy': "default-src 'self'" } },
});
process.on('disconnect', () => process.exit());
process.send(server.resolvedUrls.local[0]);
