import path from 'node:path';
import { build } from 'esbuild';
import { bundleStyles } from '../../scripts/styles.mjs';
import { CONTENDERS } from './contenders.mjs';

const home = path.dirname(import.meta.dirname);

/** Resolves the product's imports to the source, so that nothing has to be built first. */
const fromSource = ({ standsInFor = 'gridshell', styles }) => ({
  name: 'gridshell-source',
  setup(builder) {
    builder.onResolve({ filter: new RegExp(`^${standsInFor}$`) }, () => ({
      path: path.join(home, '../src/index.ts'),
      sideEffects: false,
    }));
    builder.onResolve({ filter: new RegExp(`^${standsInFor}/index\\.css$`) }, () => ({
      path: 'index.css',
      namespace: 'styles',
    }));
    builder.onLoad({ filter: /./, namespace: 'styles' }, () => ({
      contents: bundleStyles(styles),
      loader: 'css',
    }));
  },
});

const PRODUCTION = {
  absWorkingDir: home,
  bundle: true,
  splitting: true,
  minify: true,
  format: 'esm',
  jsx: 'automatic',
  tsconfigRaw: {},
  write: false,
  outdir: 'out',
  loader: { '.wasm': 'file' },
  logLevel: 'silent',
  define: { 'process.env.NODE_ENV': '"production"' },
};

/** The files of a contender's page, by URL. `adapter` stands in for its usual one; `readable` keeps names for a profile. */
export async function bundlePage(name, { adapter = CONTENDERS[name].adapter, readable }) {
  // Aliases resolve from this folder, so every contender gets the one React that is installed here.
  const alias = { adapter: `./page/adapters/${adapter}`, react: 'react', 'react-dom': 'react-dom' };
  const plugins = [fromSource(CONTENDERS[name])];
  const { outputFiles } = await build({
    ...PRODUCTION,
    entryPoints: ['page/race.mjs'],
    alias,
    plugins,
    minify: !readable,
  });
  return Object.fromEntries(outputFiles.map((file) => [`/${path.basename(file.path)}`, file.contents]));
}
