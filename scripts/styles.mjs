// `gridshell/index.css` is every style sheet under src/, in one layer. A feature adds a file and registers nothing.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const source = path.join(import.meta.dirname, '../src');

/** Foundations come first, so that a feature's rule wins over theirs at equal specificity. */
const FOUNDATIONS = [
  'grid/core/theme',
  'grid/core/viewport',
  'grid/core/cells',
  'grid/core/header',
  'grid',
  'shell/features/theme',
  'shell/ui',
  'shell',
];
const rank = (file) =>
  FOUNDATIONS.findIndex((folder) => file.replaceAll(path.sep, '/').startsWith(`${folder}/`));

function styleFiles() {
  return readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith('.css'))
    .sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1))
    .map((file) => path.join(source, file));
}

/** The layer keeps Infinite Table's name, so an app's `@layer` order holds after it moves to gridshell. */
export function bundleStyles(folder = '') {
  const files = styleFiles().filter((file) => file.startsWith(path.join(source, folder)));
  return `@layer infinite-table {\n${files.map((file) => readFileSync(file, 'utf8')).join('\n')}}\n`;
}

/** Serves the same bundle to the workbench and the tests. */
export function stylesPlugin() {
  const id = path.join(source, 'index.css').replaceAll(path.sep, '/');
  return {
    name: 'gridshell-styles',
    enforce: 'pre',
    resolveId: (name) => (name === 'gridshell/index.css' || name === '/src/index.css' ? id : null),
    load(name) {
      if (name.split('?')[0] !== id) return null;
      for (const file of styleFiles()) this.addWatchFile(file);
      return bundleStyles();
    },
  };
}
