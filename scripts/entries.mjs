// The package's entry points. `exports` in package.json and `paths` in tsconfig.json list the same ones.
import path from 'node:path';

export const root = path.dirname(import.meta.dirname);

/** The source file of each entry point, by the name that an app imports. */
export const ENTRIES = {
  gridshell: 'src/index.ts',
  'gridshell/expressions': 'expressions/index.ts',
  'gridshell/files': 'src/files/index.ts',
  'gridshell/sql': 'src/sql/index.ts',
};
