import assert from 'node:assert/strict';
import { withStaticServer, withToolServer } from '../servers.mjs';
import { tryGridAlone, tryReadme } from '../steps.mjs';

/** `name` is the package: `vite`, or the alias `vite4`. Each page is built by itself, as an app of its own. */
async function buildPage(app, name, page, env) {
  const config = {
    logLevel: 'error',
    build: { outDir: `out/${name}-${page}`, rollupOptions: { input: `${page}.html` } },
  };
  app.write('build.config.mjs', `export default ${JSON.stringify(config)};`);
  await app.node([`node_modules/${name}/bin/vite.js`, 'build', '--config', 'build.config.mjs'], env);
  return app.path(config.build.outDir);
}

export async function checkViteBuild({ app, browser }, name) {
  await withStaticServer(await buildPage(app, name, 'readme'), (url) =>
    tryReadme(browser, `${url}readme.html`),
  );
  await withStaticServer(await buildPage(app, name, 'grid'), (url) =>
    tryGridAlone(browser, `${url}grid.html`),
  );
}

/** The development server bundles the package ahead with another tool than the build uses. */
export async function checkViteDevServer({ app, browser }, name) {
  const args = [`node_modules/${name}/bin/vite.js`, '--host', '127.0.0.1', '--force'];
  const config = { optimizeDeps: { entries: ['readme.html', 'grid.html'] } };
  app.write('serve.config.mjs', `export default ${JSON.stringify(config)};`);
  await withToolServer(app, [...args, '--config', 'serve.config.mjs'], async (url) => {
    await tryReadme(browser, `${url}readme.html`);
    await tryGridAlone(browser, `${url}grid.html`, { isTreeShaken: false });
  });
}

/** Renders in Node, then runs the page from nothing and from that HTML. */
export async function checkHydration({ app, browser }) {
  // React's development build is the one that reports a hydration mismatch.
  const folder = await buildPage(app, 'vite', 'readme', { NODE_ENV: 'development' });
  await app.node(['node_modules/vite/bin/vite.js', 'build', '--ssr', 'server.tsx', '--outDir', 'out/server']);
  const { stdout, stderr } = await app.node(['out/server/server.js']);
  const { html, results } = JSON.parse(stdout);
  assert.equal(stderr, '');
  assert.match(html, /^<div.*13150/s);
  assert.deepEqual(results, JSON.parse(app.read('server-results.json')));

  const page = app.read('out/vite-readme/readme.html').replace('<div id="root">', (open) => open + html);
  app.write('out/vite-readme/hydrated.html', page);
  await withStaticServer(folder, async (url) => {
    await tryReadme(browser, `${url}readme.html`);
    await tryReadme(browser, `${url}hydrated.html`);
  });
}

/** Not one module of the shell is in a bundle of the grid, even in a chunk that loads later. */
export async function checkGridModules({ app }) {
  const { build } = await app.import('vite');
  const lib = { entry: app.path('GridAlone.tsx'), formats: ['es'] };
  const [{ output }] = await build({
    root: app.folder,
    configFile: false,
    logLevel: 'error',
    build: { lib, write: false },
  });
  const modules = output
    .flatMap((chunk) => Object.entries(chunk.modules ?? {}))
    .filter(([, { renderedLength }]) => renderedLength)
    .map(([id]) => id);
  assert.ok(modules.some((id) => id.includes('InfiniteTable')));
  assert.deepEqual(
    modules.filter((id) => /redux|chevrotain|base-ui|codemirror|src\/shell/.test(id)),
    [],
  );
}
