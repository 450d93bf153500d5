import type { ReadonlySignal } from '../../../base/index.ts';
import type { InfiniteTableApi } from '../../../grid/index.ts';
import type { RowData } from './grid-types.ts';

/** The grid's API while `Adaptable.UI` is mounted, and undefined while it is not. */
export type GridRef = ReadonlySignal<InfiniteTableApi<RowData> | undefined>;

/** Returns the grid's API, or throws an error that names the `user` that needs it. */
export function requireGrid(gridRef: GridRef, user: string): InfiniteTableApi<RowData> {
  const grid = gridRef.get();
  if (!grid) throw new Error(`${user} works only while <Adaptable.UI> is mounted.`);
  return grid;
}
