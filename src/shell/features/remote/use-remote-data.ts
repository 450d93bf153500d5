import { useEffect, useMemo } from 'react';
import type { DataSourceDataParams } from '../../../grid/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import {
  useActiveRules,
  useColumnModel,
  useI18n,
  useProps,
  useShellState,
  useShellStore,
} from '../../core/hooks.ts';
import { useDerived, useSignal, useStable } from '../../core/react.ts';
import type { SourceProps } from '../../core/services/grid-types.ts';
import { figuresOf } from '../../core/view-grid/reducers.ts';
import type { Part } from './ask.ts';
import { RemoteContext } from './context.ts';
import { requestOf } from './request.ts';
import { batchSizeOf, snapshotOf, type Snapshot } from './snapshot.ts';
import type { RemoteProps } from './types.ts';

type Params = DataSourceDataParams<unknown>;

/** Asks the host's `data` function for part of a lazily loaded view. The code that does so loads on first use. */
export async function fetchPart(snapshot: Snapshot, part: Part): Promise<unknown> {
  return (await import('./ask.ts')).askServer(snapshot, part);
}

/** All that a lazily loaded answer depends on, and nothing of how it looks. */
function queryOf(snapshot: Snapshot): unknown {
  const { view, columns, rules, filters } = snapshot;
  const request = { ...requestOf(snapshot), refetchKey: undefined };
  return [
    request,
    figuresOf(view, columns),
    filters.groupFilters,
    view.columnSorting,
    rules.customSort.map(({ scope }) => scope),
  ];
}

/** Returns a new function, and so causes a reload, for each new query. */
function useLazyData(): SourceProps['data'] | undefined {
  const store = useShellStore();
  const columnModel = useColumnModel();
  const i18n = useI18n();
  const props = useProps<RemoteProps<unknown>>();
  const snapshot = props.lazyLoad ? snapshotOf({ store, columnModel, i18n, host: { props } }) : undefined;
  const query = useStable(snapshot && queryOf(snapshot));
  return useDerived([query, props.data, props.refetchKey], () => {
    if (!snapshot) return undefined;
    return ({
      groupKeys,
      lazyLoadStartIndex,
      lazyLoadBatchSize,
      cursor,
      counts,
      requires,
      signal,
    }: Params) => {
      const part = { groupKeys, lazyLoadStartIndex, lazyLoadBatchSize, cursor, counts, requires, signal };
      // The grid checks the shape of the reply.
      return fetchPart(snapshot, part) as Promise<unknown[]>;
    };
  });
}

/** Wraps a `data` function, so that it is asked for the current view. */
export function useRemoteData(sourceProps: SourceProps): SourceProps {
  const { rowLoader } = useFeature(RemoteContext);
  const props = useProps<RemoteProps<unknown>>();
  const { data, refetchKey } = props;
  const revision = useSignal(rowLoader.revision);
  const load = useMemo(
    () =>
      typeof data === 'function' ? (params: Params) => rowLoader.load(data, params) as unknown[] : undefined,
    [rowLoader, data],
  );
  // A request also holds these two parts of the state, which are not part of the view.
  useActiveRules('customSort');
  useShellState(({ quickSearch }) => load && quickSearch.filterRows && quickSearch.searchText);
  useEffect(() => rowLoader.reloadIfOutdated());
  const lazyData = useLazyData();
  if (lazyData)
    return { ...sourceProps, data: lazyData, refetchKey, lazyLoad: { batchSize: batchSizeOf(props) } };
  return load ? { ...sourceProps, data: load, refetchKey: [revision, refetchKey] } : sourceProps;
}
