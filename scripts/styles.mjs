// `gridshell/index.css` is every style sheet under src/, in one layer. A feature adds a file and registers nothing.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import postcss from 'postcss';
import { expandLogicalShorthands } from './logical-longhands.mjs';
import { createResetShield } from './reset-shield.mjs';

const source = path.join(import.meta.dirname, '../src');
const THEMES = 'grid/core/theme/themes/';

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

/**
 * Our layer keeps Infinite Table's name, so an app's `@layer` order holds after it moves to gridshell. Tailwind 4 and
 * others keep their reset in `base`, which needs a shield of its own. Naming a layer fixes its place, so those that they
 * put before `base` are named too. An order that the app has already declared is not changed.
 */
const LAYER_ORDER = '@layer infinite-table, properties, reset, theme, base;\n';

/**
 * `base`, with one letter escaped. Tailwind 3 takes `@layer base { }` for a directive of its own, and fails the build
 * of any app that passes our style sheet through it. A browser reads both spellings as the same name.
 */
const BASE_LAYER = String.raw`b\61se`;

const rank = (file) => FOUNDATIONS.findIndex((folder) => file.startsWith(`${folder}/`));
const read = (file) => readFileSync(path.join(source, file), 'utf8');
const inLayer = (name, css) => `@layer ${name} {\n${css}}\n`;

/** The style sheets in their order, relative to src/ and with forward slashes. */
function listFiles() {
  return readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith('.css'))
    .map((file) => file.replaceAll(path.sep, '/'))
    .sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1));
}

/** `:host` gives a shadow root its variables. Where the page has our styles too, it must not hide the page's values. */
function inheritFromPage(css) {
  const declarations = new Set();
  postcss.parse(css).walkRules(/:host/, (rule) => {
    rule.walkDecls(({ prop }) => {
      declarations.add(`    ${prop}: inherit;\n`);
    });
  });
  const condition = 'style(--gs-scheme: light) or style(--gs-scheme: dark)';
  return `@container ${condition} {\n  :host {\n${[...declarations].join('')}  }\n}\n`;
}

/** The rules under a folder of src/, with the default theme. */
export function bundleStyles(folder = '') {
  const isOptionalTheme = (file) => file.startsWith(THEMES) && file !== `${THEMES}default.css`;
  const files = listFiles().filter((file) => file.startsWith(folder) && !isOptionalTheme(file));
  const css = expandLogicalShorthands(files.map(read).join('\n'));
  const shield = createResetShield(css);
  return (
    LAYER_ORDER + inLayer('infinite-table', css + inheritFromPage(css)) + inLayer(BASE_LAYER, shield) + shield
  );
}

/** The text of each style sheet of the package, by its path: `index.css`, `grid.css` and `theme/<name>.css`. */
export function styleSheets() {
  const sheets = { 'index.css': bundleStyles(), 'grid.css': bundleStyles('grid') };
  for (const file of listFiles().filter((name) => name.startsWith(THEMES))) {
    // A shadow root has its defaults from the main sheet. Repeating them later would hide the page's theme.
    sheets[`theme/${path.basename(file)}`] = inLayer('infinite-table', read(file).replace(':host,', ''));
  }
  return sheets;
}

/** Serves the same sheets to the workbench and the tests. */
export function stylesPlugin() {
  const prefix = `${source.replaceAll(path.sep, '/')}/`;
  const SHEET = /^(?:index|grid|theme\/\w+)\.css(?:\?|$)/;
  const getSheet = (id, start) =>
    id.startsWith(start) && SHEET.test(id.slice(start.length)) && id.slice(start.length);
  return {
    name: 'gridshell-styles',
    enforce: 'pre',
    resolveId(id) {
      const sheet = getSheet(id, 'gridshell/') || getSheet(id, '/src/');
      return sheet ? prefix + sheet : null;
    },
    load(id) {
      const sheet = getSheet(id, prefix);
      if (!sheet) return null;
      for (const file of listFiles()) this.addWatchFile(path.join(source, file));
      return styleSheets()[sheet.split('?')[0]];
    },
  };
}
