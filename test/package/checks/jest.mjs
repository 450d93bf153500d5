import { DuckDBInstance } from '@duckdb/node-api';
import { readSample } from '../host-app.mjs';

const JEST = 'node_modules/jest/bin/jest.js';

/** Jest reads neither TypeScript nor CSS by default, so the app's own files are compiled first. Ours are not touched. */
function compileTest(app, environment) {
  const withoutStyles = {
    name: 'without-styles',
    setup(build) {
      build.onResolve({ filter: /\.css$/ }, ({ path }) => ({ path, namespace: 'empty' }));
      build.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: '' }));
    },
  };
  return app.compile({
    entryPoints: [`jest/in-${environment}.tsx`],
    outfile: `jest/${environment}.test.cjs`,
    format: 'cjs',
    jsx: 'automatic',
    banner: { js: `/** @jest-environment ${environment} */` },
    plugins: [withoutStyles],
  });
}

async function writeParquet(file) {
  const database = await DuckDBInstance.create();
  const connection = await database.connect();
  await connection.run(`COPY (SELECT 40 AS qty) TO '${file.replaceAll("'", "''")}' (COMPRESSION zstd)`);
  connection.closeSync();
  database.closeSync();
}

/** Runs the testing guide's test with the guide's configuration, in a folder that the other run does not read. */
async function runGuideTest(app) {
  const read = (file) => readSample('docs/guides/testing.md', file);
  const contents = read('App.test.tsx').replace(/^import .* from 'vitest';$/m, '');
  app.write('guide/jest.config.cjs', read('jest.config.cjs'));
  app.write('guide/empty.js', '');
  await app.compile({
    stdin: { contents, loader: 'tsx', resolveDir: app.folder },
    outfile: 'guide/App.test.cjs',
    format: 'cjs',
    jsx: 'automatic',
  });
  await app.node([JEST, '--config', 'guide/jest.config.cjs', '--testTimeout', '120000']);
}

/** The app has no Jest configuration. */
export async function checkJest({ app }) {
  await writeParquet(app.path('sample.parquet'));
  await compileTest(app, 'node');
  await compileTest(app, 'jsdom');
  await app.node([JEST, 'jest/']);
  await runGuideTest(app);
}
