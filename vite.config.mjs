// The workbench that `npm start` serves.
import { defineConfig } from 'vite';
import { databaseServer, ordersServer } from './examples/server/plugin.mjs';
import { aliases } from './scripts/aliases.mjs';
import { stylesPlugin } from './scripts/styles.mjs';

export default defineConfig({
  root: 'examples',
  cacheDir: '../node_modules/.vite/workbench',
  plugins: [stylesPlugin(), databaseServer(), ordersServer()],
  resolve: { alias: aliases },
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1' },
  build: { outDir: '../node_modules/.cache/workbench', emptyOutDir: true, chunkSizeWarningLimit: 1000 },
});
