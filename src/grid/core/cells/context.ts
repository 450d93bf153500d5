import { createContext } from 'react';
import type { AnyRow, InfiniteTableColumnCellContextType } from '../types/index.ts';
import { useRequired } from '../react/hooks.ts';

export const CellContext = createContext<InfiniteTableColumnCellContextType<AnyRow> | null>(null);

/** Returns the context of the cell around the component, which is also what its render functions get. */
export function useInfiniteColumnCell<T>(): InfiniteTableColumnCellContextType<T> {
  const context = useRequired(CellContext, 'useInfiniteColumnCell()', "a grid's cell");
  return context as InfiniteTableColumnCellContextType<T>;
}
