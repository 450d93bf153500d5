import { useEffect } from 'react';
import { defer } from '../../../base/index.ts';
import { useDataSourceState } from '../../../grid/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useDataSource, useGridRef, useView } from '../../core/hooks.ts';
import { DrillDownContext } from './context.ts';

/** Scrolls a view to where it was when the user drilled down from it, once it has its rows and pivot columns again. */
export function useScrollBack(): void {
  const { scrollPositions } = useFeature(DrillDownContext);
  const dataSource = useDataSource();
  const gridRef = useGridRef();
  const { id } = useView();
  const isLoading = useDataSourceState((state) => state.loading);
  useEffect(() => {
    const position = scrollPositions.get(id);
    if (!position || isLoading) return undefined;
    let isCurrent = true;
    const scroll = (): void => {
      const grid = gridRef.get();
      if (!grid || !isCurrent) return;
      scrollPositions.delete(id);
      grid.scrollTop = position.top;
      grid.scrollLeft = position.left;
    };
    // The grid has to render the settled rows before it can scroll to them.
    void dataSource.api.whenSettled().then(() => defer(scroll));
    return () => {
      isCurrent = false;
    };
  }, [scrollPositions, dataSource, gridRef, id, isLoading]);
}
