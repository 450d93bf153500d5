import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { bundleStyles } from '../../scripts/styles.mjs';
import { CONTENDERS } from './contenders.mjs';

const home = path.dirname(import.meta.dirname);
const STYLES = path.join(home, 'gridshell.css');

function fromSource({ standsInFor = 'gridshell', styles }) {
  const ids = { [standsInFor]: path.join(home, '../src/index.ts'), [`${standsInFor}/index.css`]: STYLES };
  return {
    name: 'gridshell-source',
    enforce: 'pre',
    resolveId: (id) => ids[id],
    load: (id) => (id === STYLES ? bundleStyles(styles) : null),
  };
}

/** What a contender loads before its first paint in a Vite app, in kB: minified and gzipped, with CSS, without React and lazy chunks. */
export async function firstLoad(name) {
  const input = path.join(home, 'page/adapters', CONTENDERS[name].adapter);
  const { output } = await build({
    configFile: false,
    root: home,
    logLevel: 'error',
    plugins: [fromSource(CONTENDERS[name])],
    build: {
      write: false,
      rolldownOptions: {
        input,
        preserveEntrySignatures: 'allow-extension',
        external: [/^react(-dom)?($|\/)/],
      },
    },
  });
  const loaded = new Set([output.find((file) => file.isEntry)]);
  for (const { imports = [], viteMetadata } of loaded) {
    const needed = [...imports, ...(viteMetadata?.importedCss ?? [])];
    for (const file of output) if (needed.includes(file.fileName)) loaded.add(file);
  }
  return (
    [...loaded].reduce((sum, file) => sum + gzipSync(file.code ?? file.source, { level: 9 }).length, 0) / 1000
  );
}
