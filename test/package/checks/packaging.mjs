// What the tarball holds, and its types.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { root } from '../../../scripts/entries.mjs';
import { run } from '../host-app.mjs';

const INSTALLED = 'node_modules/gridshell';
const TSC = 'node_modules/typescript/bin/tsc';
const THEMES = ['default', 'ocean', 'balsam', 'minimalist', 'shadcn'];

export async function checkManifest({ tarball }) {
  await run(`npx publint run "${tarball}" --strict`, root);
  await run(`npx attw "${tarball}" --exclude-entrypoints index.css grid.css`, root);
}

export async function checkStyleSheets({ app }) {
  const sheets = ['index', 'grid', ...THEMES.map((name) => `theme/${name}`)];
  app.write('sheets.css', sheets.map((name) => `@import 'gridshell/${name}.css';`).join('\n'));
  await app.compile({ entryPoints: ['sheets.css'], packages: 'bundle', write: false });
}

export function checkReadmeLinks({ app }) {
  const links = [...app.read(`${INSTALLED}/README.md`).matchAll(/\]\((?!https?:|#)([^)#]+)/g)];
  const broken = links
    .map(([, target]) => target)
    .filter((target) => !existsSync(app.path(INSTALLED, target)));
  assert.notEqual(links.length, 0);
  assert.deepEqual(broken, []);
}

/** Every map that a module names is there and holds its sources, and Node follows them to the TypeScript. */
export async function checkSourceMaps({ app }) {
  const dist = app.path(INSTALLED, 'dist');
  for (const file of readdirSync(dist, { recursive: true }).filter((name) => name.endsWith('.js'))) {
    const [, name] = /^\/\/# sourceMappingURL=(.+)/m.exec(readFileSync(path.join(dist, file), 'utf8')) ?? [];
    if (!name) continue;
    const { sources, sourcesContent = [] } = JSON.parse(
      readFileSync(path.join(dist, file, '..', name), 'utf8'),
    );
    assert.equal(sourcesContent.filter(Boolean).length, sources.length, `${file} lacks a source`);
  }
  for (const load of ['import', 'require']) {
    const script = `Promise.resolve(${load}('gridshell/sql')).then((sql) => sql.createSqlSource({})).catch((error) => console.log(error.stack))`;
    const { stdout } = await app.node(['--enable-source-maps', '-e', script]);
    assert.match(stdout, /src[\\/]sql[\\/].*\.ts:\d+/);
  }
}

export async function checkTypes({ app }) {
  await app.node([TSC]);
}

export async function checkReleasedPrograms({ app }) {
  // Two of the programs use this optional peer. Its types are enough, so its binaries are not installed.
  for (const name of ['node-api', 'node-bindings']) {
    const folder = path.join('node_modules/@duckdb', name);
    cpSync(path.join(root, folder), app.path('released', folder), { recursive: true });
  }
  await app.node([TSC, '-p', 'tsconfig.released.json']);
}

/** The declarations themselves compile, as an ES module and as CommonJS sees them. */
export async function checkDeclarations({ app }) {
  for (const file of readdirSync(app.path('released/names'))) {
    for (const extension of ['.mts', '.cts']) {
      cpSync(app.path('released/names', file), app.path('names', file.replace('.ts', extension)));
    }
  }
  await app.node([TSC, '-p', 'tsconfig.node.json']);
}
