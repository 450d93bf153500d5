// Reads which source file imports which.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parseSync } from 'vite';

const SKIPPED_FOLDERS = new Set(['node_modules', 'dist', '.git', '.next']);

/** Every file under `root`, as a path from it with forward slashes. */
export function listFiles(root, folder = '') {
  return readdirSync(path.join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const name = path.posix.join(folder, entry.name);
    if (!entry.isDirectory()) return [name];
    return SKIPPED_FOLDERS.has(entry.name) ? [] : listFiles(root, name);
  });
}

/** Imports and re-exports at the top of a file, `import()` calls, and `import()` in types. */
function specifiersOf(node, found = new Set()) {
  if (typeof node !== 'object' || node === null) return found;
  const isImport = /^(Import(Declaration|Expression)|Export(All|Named)Declaration|TSImportType)$/.test(
    node.type,
  );
  if (isImport && typeof node.source?.value === 'string') found.add(node.source.value);
  for (const child of Object.values(node)) specifiersOf(child, found);
  return found;
}

function packageName(specifier) {
  const parts = specifier.split('/');
  return parts.slice(0, specifier.startsWith('@') ? 2 : 1).join('/');
}

/** The imports of a file: `{ from, to }` for another file, and `{ from, package }` for a package. */
export function readImports(root, file) {
  const { program } = parseSync(file, readFileSync(path.join(root, file), 'utf8'));
  return [...specifiersOf(program)].map((specifier) =>
    specifier.startsWith('.')
      ? { from: file, to: path.posix.join(path.posix.dirname(file), specifier) }
      : { from: file, package: packageName(specifier) },
  );
}

/** The shortest circle through `start`, as a list of nodes that begins and ends with it. `links` maps a node to a set. */
export function findCircle(links, start) {
  const reachedFrom = new Map([[start, undefined]]);
  for (const node of reachedFrom.keys()) {
    for (const next of links.get(node) ?? []) {
      if (next === start) return [...pathTo(node, reachedFrom), start];
      if (!reachedFrom.has(next)) reachedFrom.set(next, node);
    }
  }
  return undefined;
}

function pathTo(node, reachedFrom) {
  const previous = reachedFrom.get(node);
  return previous === undefined ? [node] : [...pathTo(previous, reachedFrom), node];
}
