import { useEffect } from 'react';
import type { ColumnSet } from '../../../../expressions/index.ts';
import type { ResolvedView } from '../../../../state/index.ts';
import { pace } from '../../../base/index.ts';
import { useProps, useRefresher } from '../hooks.ts';
import { useDerived } from '../react.ts';

/**
 * Returns the ids of the view's columns whose aggregates have never been computed, if there are too many rows to do that
 * within a render, and has them computed in slices. The refresher's revision goes up when they are.
 */
export function useLoadingColumns(view: ResolvedView, set: ColumnSet): readonly string[] {
  const { data } = useProps();
  const refresher = useRefresher();
  const isLarge = Array.isArray(data) && data.length > pace.smallData;
  const shown = isLarge ? view.columns.filter(({ kind, visible }) => kind === 'data' && visible) : [];
  const ids = shown.map(({ id }) => id).filter((id) => !set.isPrepared(id));
  const loadingIds = useDerived(ids, () => ids);
  useEffect(
    () => (loadingIds.length > 0 ? refresher.prepare(set, loadingIds) : undefined),
    [refresher, set, loadingIds],
  );
  return loadingIds;
}
