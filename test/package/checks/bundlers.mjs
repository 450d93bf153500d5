// esbuild and webpack, which leave it to the app to write the page around their output.
import assert from 'node:assert/strict';
import { promisify } from 'node:util';
import { withStaticServer } from '../servers.mjs';
import { tryGridAlone, tryReadme } from '../steps.mjs';

const PAGES = { readme: tryReadme, grid: tryGridAlone };

/** Calls `bundle(page, folder)` for each page, and tries the result. `tags(page)` gives the HTML that loads it. */
async function tryBundles({ app, browser }, name, bundle, tags) {
  for (const [page, tryPage] of Object.entries(PAGES)) {
    const folder = `out/${name}-${page}`;
    await bundle(page, app.path(folder));
    app.write(`${folder}/index.html`, app.read(`${page}.html`).replace(/<script.*<\/script>/, tags(page)));
    await withStaticServer(app.path(folder), (url) => tryPage(browser, url));
  }
}

export async function checkEsbuild(context, { splitting }) {
  const { app } = context;
  const { build } = await app.import('esbuild');
  const bundle = async (page, outdir) => {
    const { warnings } = await build({
      entryPoints: [app.path(`${page}.tsx`)],
      outdir,
      bundle: true,
      minify: true,
      splitting,
      format: splitting ? 'esm' : 'iife',
    });
    assert.deepEqual(warnings, []);
  };
  const type = splitting ? 'module' : 'text/javascript';
  const tags = (page) =>
    `<link rel="stylesheet" href="${page}.css"><script type="${type}" src="${page}.js"></script>`;
  await tryBundles(context, splitting ? 'esbuild-split' : 'esbuild', bundle, tags);
}

export async function checkWebpack(context) {
  const { app } = context;
  const { default: webpack } = await app.import('webpack');
  const bundle = async (page, folder) => {
    await app.compile({ entryPoints: [`${page}.tsx`], outdir: 'plain', format: 'esm' });
    const stats = await promisify(webpack)({
      mode: 'production',
      context: app.folder,
      entry: { [page]: `./plain/${page}.js` },
      output: { path: folder },
      module: { rules: [{ test: /\.css$/, use: ['style-loader', 'css-loader'] }] },
      performance: false,
    });
    assert.ok(!stats.hasErrors() && !stats.hasWarnings(), stats.toString('errors-warnings'));
  };
  await tryBundles(context, 'webpack', bundle, (page) => `<script src="${page}.js"></script>`);
}
