// Builds dist/cjs/ for Jest and for `require`. The entries share chunks, so a class is the same one in all of them.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'vite';
import { ENTRIES, root } from '../entries.mjs';
import { USE_CLIENT } from './client-entries.mjs';

/** These ship no CommonJS, so they are compiled in, with their own dependencies. */
const ESM_ONLY = ['chevrotain', 'echarts', 'hyparquet', 'saxen', '@zip.js/zip.js'];

function externalPatterns() {
  const { dependencies, peerDependencies } = JSON.parse(
    readFileSync(path.join(root, 'package.json'), 'utf8'),
  );
  return Object.keys({ ...dependencies, ...peerDependencies })
    .filter((name) => !ESM_ONLY.includes(name))
    .map((name) => new RegExp(`^${name}($|/)`));
}

/** Needs the declaration files in `dist`. Their copies describe CommonJS, because of the package.json beside them. */
export async function writeCommonJs(dist) {
  const outDir = path.join(dist, 'cjs');
  const declarations = readdirSync(dist, { recursive: true }).filter((file) => file.endsWith('.d.ts'));
  const entry = Object.fromEntries(Object.values(ENTRIES).map((file) => [file.replace(/\.ts$/, ''), file]));

  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    oxc: { jsx: { development: false } },
    build: {
      outDir,
      lib: { entry, formats: ['cjs'] },
      target: 'es2023',
      minify: false,
      sourcemap: true,
      reportCompressedSize: false,
      license: { fileName: 'THIRD-PARTY-LICENSES.md' },
      rolldownOptions: {
        external: [...externalPatterns(), /^node:/],
        checks: { pluginTimings: false },
        // zip.js reads `import.meta.url` only to find workers, which we do not use.
        transform: { define: { 'import.meta': '{}' } },
        output: {
          strict: true,
          banner: (chunk) => (chunk.name === 'src/index' ? USE_CLIENT : ''),
          entryFileNames: '[name].js',
          chunkFileNames: 'chunks/[name]-[hash].js',
          // Jest has no `import()` unless Node runs with an experimental flag.
          dynamicImportInCjs: false,
        },
      },
    },
  });

  for (const file of declarations) cpSync(path.join(dist, file), path.join(outDir, file));
  writeFileSync(path.join(outDir, 'package.json'), '{ "type": "commonjs" }\n');
}
