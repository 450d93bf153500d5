// Turns the compiled main entry into the two forms that bundlers need. Both are generated, so that the list of
// exported names is kept in one place: the index of each layer.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const STAR_EXPORT = /^export \* from ['"](.+)['"];/gm;

/** Marks a module that a React server component may import, but that runs on the client. */
export const USE_CLIENT = `'use client';`;

const reexport = (names, from) => `export { ${names.join(', ')} } from '${from}';`;

/** Is this an object that only holds other things, as `Adaptable` does? A memoised component is an object too. */
const isNamespace = (value) => value?.constructor === Object && !('$$typeof' in value);

/**
 * A server component sees each export of a client module as an opaque reference, so it cannot read
 * `Adaptable.Provider`. This writes a client module that exports each member of a namespace by itself, and returns
 * the statements that put the namespaces together again on the server.
 */
function writeClientReferences(folder, from, layer) {
  const file = from.replace(/index\.js$/, 'client-references.js');
  const names = Object.keys(layer);
  const namespaces = names.filter((name) => isNamespace(layer[name]));
  const others = names.filter((name) => !namespaces.includes(name));
  const client = [
    USE_CLIENT,
    `import { ${namespaces.join(', ')} } from './index.js';`,
    reexport(others, './index.js'),
  ];
  const server = [reexport(others, file)];

  for (const name of namespaces) {
    const members = Object.keys(layer[name]).map((key) => ({ key, alias: `${name}_${key}` }));
    client.push(...members.map(({ key, alias }) => `export const ${alias} = ${name}.${key};`));
    server.push(
      `import { ${members.map(({ alias }) => alias).join(', ')} } from '${file}';`,
      `export const ${name} = { ${members.map(({ key, alias }) => `${key}: ${alias}`).join(', ')} };`,
    );
  }
  writeFileSync(path.join(folder, file), `${client.join('\n')}\n`);
  return server.join('\n');
}

/**
 * Rewrites `index.js` in `folder`, and writes `index.react-server.js` beside it.
 *
 * `index.js` becomes a client module, and each `export *` becomes a list of names. Next.js refuses `export *` in a client module. And esbuild,
 * when it does not split, wraps every module that some `import()` can reach in a function that runs on first use. It
 * calls that function from the statement that re-exports the module, but drops an `export *` statement from a package
 * without side effects, so the module would never run.
 *
 * In `index.react-server.js`, the layers behind `export *` are client references. What the entry exports by name needs
 * no React, and stays callable on the server.
 */
export async function writeClientEntries(folder) {
  const entry = path.join(folder, 'index.js');
  const compiled = readFileSync(entry, 'utf8');
  const layers = new Map();
  for (const [, from] of compiled.matchAll(STAR_EXPORT)) {
    layers.set(from, await import(pathToFileURL(path.join(folder, from))));
  }

  // Each statement stays on its line, so the source map still holds.
  const client = compiled.replace(STAR_EXPORT, (_, from) => reexport(Object.keys(layers.get(from)), from));
  writeFileSync(entry, `${USE_CLIENT} ${client}`);

  const server = compiled
    .replace(/^\/\/.*\r?\n?/gm, '')
    .replace(STAR_EXPORT, (_, from) => writeClientReferences(folder, from, layers.get(from)));
  writeFileSync(path.join(folder, 'index.react-server.js'), server);
}
