import { useEffect, useRef } from 'react';
import type { InfiniteTableApi } from '../../grid/index.ts';
import { useSignal } from '../core/react.ts';
import { requireGrid, type GridRef } from '../core/services/grid-ref.ts';
import type { RowData } from '../core/services/grid-types.ts';
import type { ShellRuntime } from './runtime.ts';

/** A host keeps this object for good, while the grid behind it comes and goes with `Adaptable.UI`. */
function createLastingGridApi(gridRef: GridRef): InfiniteTableApi<RowData> {
  return new Proxy({} as InfiniteTableApi<RowData>, {
    get(_, name) {
      // Loggers and `await` probe these, and must not throw while there is no grid.
      if (typeof name === 'symbol' || name === 'then') return undefined;
      return Reflect.get(requireGrid(gridRef, 'infiniteApi'), name);
    },
    set: (_, name, value) => Reflect.set(requireGrid(gridRef, 'infiniteApi'), name, value),
  });
}

/** Calls `onReady` once. Where there is a UI, it waits until its grid has been measured. */
export function useReady(runtime: ShellRuntime): void {
  const grid = useSignal(runtime.gridApi);
  const wasCalled = useRef(false);
  useEffect(() => {
    const isWaitingForGrid = runtime.root.current && !grid;
    if (wasCalled.current || isWaitingForGrid) return;
    wasCalled.current = true;
    runtime.committed.props.onReady?.({
      adaptableApi: runtime.api,
      infiniteApi: createLastingGridApi(runtime.gridApi),
      dataSourceApi: runtime.services.dataSource.api,
    });
  }, [runtime, grid]);
}
