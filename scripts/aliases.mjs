// Lets examples and tests import the package by its name, from source.
import path from 'node:path';
import { normalizePath } from 'vite';
import { ENTRIES, root } from './entries.mjs';

export const aliases = Object.entries(ENTRIES).map(([name, file]) => ({
  find: new RegExp(`^${name}$`),
  replacement: normalizePath(path.join(root, file)),
}));
