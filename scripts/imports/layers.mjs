// The layers of the package, and what each may import. docs/internals/architecture.md explains them.

const REACT = ['react', 'react-dom', 'react-redux', '@base-ui/react', 'lucide-react'];
const REDUX = ['@reduxjs/toolkit', 'react-redux'];

const BASE = 'src/base/index.ts';
const VALUES = 'expressions/values/index.ts';
const EXPRESSIONS = [VALUES, 'expressions/index.ts', 'expressions/internal.ts'];
const GRID = 'src/grid/index.ts';

/**
 * `uses` lists the entry points of other layers that a layer may import, and `bans` the packages that it may not.
 * A file belongs to the first layer whose folder holds it.
 */
export const LAYERS = [
  { folder: 'expressions/values', uses: [], bans: [...REACT, ...REDUX, 'chevrotain'] },
  { folder: 'expressions', uses: [VALUES], bans: [...REACT, ...REDUX] },
  { folder: 'state', uses: EXPRESSIONS, bans: REACT.filter((name) => name !== 'react') },
  { folder: 'src/base', uses: [], bans: [...REACT, ...REDUX] },
  { folder: 'src/engine', uses: [VALUES, BASE], bans: [...REACT, ...REDUX] },
  { folder: 'src/files', uses: [VALUES, BASE], bans: [...REACT, ...REDUX] },
  { folder: 'src/sql', uses: [...EXPRESSIONS, 'src/engine/request.ts'], bans: [...REACT, ...REDUX] },
  // The lazy engine has an entry point of its own, so that it can load on first use.
  {
    folder: 'src/grid',
    uses: [VALUES, BASE, 'src/engine/index.ts', 'src/engine/lazy/index.ts'],
    bans: REDUX,
  },
  {
    folder: 'src/shell',
    uses: [...EXPRESSIONS, BASE, GRID, 'state/index.ts', 'src/files/index.ts', 'src/files/internal.ts'],
    bans: [],
  },
  {
    folder: 'src',
    uses: [...EXPRESSIONS, GRID, 'src/shell/index.ts', 'state/index.ts', 'state/public.ts'],
    bans: [],
  },
];
