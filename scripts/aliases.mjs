// Lets examples and tests import the package by its name, from source.
import path from 'node:path';

const ENTRIES = {
  '': 'src/index.ts',
  '/expressions': 'expressions/index.ts',
  '/files': 'src/files/index.ts',
  '/sql': 'src/sql/index.ts',
};

export const aliases = Object.entries(ENTRIES).map(([entry, file]) => ({
  find: new RegExp(`^gridshell${entry}$`),
  replacement: path.join(import.meta.dirname, '..', file),
}));
