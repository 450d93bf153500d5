import { DuckDBInstance } from '@duckdb/node-api';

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

/** The app has no Jest configuration. */
export async function checkJest({ app }) {
  await writeParquet(app.path('sample.parquet'));
  await compileTest(app, 'node');
  await compileTest(app, 'jsdom');
  await app.node(['node_modules/jest/bin/jest.js', 'jest/']);
}
