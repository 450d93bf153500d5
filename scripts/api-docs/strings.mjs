// Writes the page that lists every key of the `strings` props, with its English text.
import { code, NOTICE, table } from './pages.mjs';

const INTRODUCTION = [
  '# Reference: Strings',
  NOTICE,
  'Every key of the `strings` props, with its English default. A key whose default is a function takes a function with the same parameters. A key with a point, such as `types.info`, lies in an object, which is replaced as a whole. [The guide](../guides/theming.md#change-the-words) has a sample. [All reference pages](README.md).',
  '`InfiniteTable` and `TreeGrid` take the keys of [grid](#grid) directly, as in `{ total: "Somme" }`. `Adaptable.Provider` takes an object for each section, as in `{ grid: { total: "Somme" } }`.',
];

/** A text in quotes, or a function's source without the names that Vite gives to imports. */
function defaultOf(value) {
  if (typeof value !== 'function') return code(JSON.stringify(value));
  const source = String(value)
    .replace(/\(0, ?__vite_ssr_import_\d+__\.(\w+)\)/g, '$1')
    .replace(/__vite_ssr_import_\d+__\./g, '');
  return code(source.replace(/\s+/g, ' '));
}

/** The grid does not export its words, so they come from the declarations of their type's members. */
function gridSection(entries) {
  const { members } = entries.find(({ name }) => name === 'InfiniteTableStrings');
  const rows = members.map(({ name, initializer, description }) => {
    if (!initializer) throw new Error(`The grid's string ${name} is not declared with its text.`);
    return [code(name), code(initializer), description];
  });
  return ['## grid', table(['Key', 'Default', 'Use'], rows)];
}

/** A row for each word. One inside an object has a key such as `types.info`. */
function rowsOf(words, prefix = '') {
  return Object.entries(words).flatMap(([key, value]) =>
    typeof value === 'object' ? rowsOf(value, `${prefix}${key}.`) : [[code(prefix + key), defaultOf(value)]],
  );
}

function shellSection([name, words]) {
  return [`## ${name}`, table(['Key', 'Default'], rowsOf(words))];
}

/** The text of the page. `entries` are those of read.mjs, and `load` imports a source file. */
export async function writeStringsPage(entries, load) {
  const { defaultStrings } = await load('src/index.ts');
  const sections = Object.entries(defaultStrings)
    .filter(([name]) => name !== 'grid')
    .sort(([a], [b]) => a.localeCompare(b, 'en'));
  const contents = ['grid', ...sections.map(([name]) => name)].map(
    (name) => `[${name}](#${name.toLowerCase()})`,
  );
  const blocks = [
    ...INTRODUCTION,
    contents.join(' · '),
    ...gridSection(entries),
    ...sections.flatMap(shellSection),
  ];
  return `${blocks.join('\n\n')}\n`;
}
