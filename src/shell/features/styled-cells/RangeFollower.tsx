import { useEffect, type ReactNode } from 'react';
import { useDataSourceState } from '../../../grid/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import {
  useActiveRules,
  useColumnModel,
  useColumnSet,
  useDataSource,
  useExpressionRevision,
  useGridRef,
  useProps,
  useShellStore,
  useView,
} from '../../core/hooks.ts';
import { useDerived, useSignal } from '../../core/react.ts';
import type { RemoteProps } from '../remote/index.ts';
import { StyledCellsContext } from './context.ts';
import { listRanges } from './find-ranges.ts';

/** Asks for the ranges of bars and colour scales, and keeps them current. */
export function RangeFollower(): ReactNode {
  const store = useShellStore();
  const dataSource = useDataSource();
  const columnModel = useColumnModel();
  const gridRef = useGridRef();
  const grid = useSignal(gridRef);
  const { ranges, fetchRange } = useFeature(StyledCellsContext);
  const view = useView();
  const columns = useColumnSet();
  const rules = useActiveRules('styledCell');
  const state = useDataSourceState();
  const revision = useExpressionRevision(false);
  const { data, refetchKey, lazyLoad } = useProps<RemoteProps<unknown>>();
  // A server's ranges are over all its rows, so it is not asked again for another view of them.
  const isOnServer = Boolean(lazyLoad) && !view.pivot;
  const isLoading = !isOnServer && state.loading;
  // A pivot's ranges are over the groups on display.
  const pivotRows = view.pivot && state.dataArray;
  const inputs = isOnServer
    ? [data, refetchKey]
    : [view, pivotRows, revision, state.filteredCount, state.unfilteredCount];
  const stableInputs = useDerived(inputs, () => inputs);

  useEffect(() => dataSource.api.subscribeToRowChanges(ranges.invalidate), [dataSource, ranges]);
  // Another view, other columns or rules, and a new load give the ranges another meaning, so those that were found are dropped.
  useEffect(() => {
    gridRef.get()?.refreshCells();
    return ranges.follow((span) => listRanges({ store, dataSource, columnModel, gridRef, fetchRange }, span));
  }, [store, dataSource, columnModel, gridRef, fetchRange, ranges, view.id, columns, rules, isLoading]);
  useEffect(() => ranges.invalidate(), [ranges, stableInputs]);
  useEffect(() => ranges.requestMissing(), [ranges, grid, view, pivotRows]);
  return null;
}
