import { useEffect, useMemo, useState } from 'react';
import type { DataSourceDataParams } from '../../../grid/index.ts';
import { useRules, useShell, useShellState } from '../../core/context.ts';
import type { Feature, SourceProps } from '../../core/feature.ts';
import { createMemo } from '../../core/memo.ts';
import type { Shell } from '../../core/shell.ts';
import { useSignal } from '../../core/signal.ts';
import { RowLoader } from './loader.ts';
import { batchSizeOf, requestOf, snapshotOf, type Snapshot } from './request.ts';

type Params = DataSourceDataParams<unknown>;

const loaderOf = (shell: Shell): RowLoader => new RowLoader(shell);

/** All that a lazily loaded answer depends on, and nothing of how it looks. */
function questionOf(snapshot: Snapshot): string {
  const { view, rules } = snapshot;
  const request = { ...requestOf(snapshot), refetchKey: undefined };
  return JSON.stringify([request, view.columnSorting, rules.customSort.map(({ scope }) => scope)]);
}

/** A new function, and so a reload, for each new question. */
function useLazyData(shell: Shell): SourceProps['data'] | undefined {
  const [memo] = useState(createMemo<SourceProps['data']>);
  const { lazyLoad, data, refetchKey } = shell.props;
  if (!lazyLoad) return undefined;
  const snapshot = snapshotOf(shell);
  return memo(
    [questionOf(snapshot), data, refetchKey],
    () =>
      async ({ groupKeys, lazyLoadStartIndex, lazyLoadBatchSize, signal }: Params) => {
        const { askServer } = await import('./ask.ts');
        return askServer(snapshot, { groupKeys, lazyLoadStartIndex, lazyLoadBatchSize, signal }) as Promise<
          unknown[]
        >;
      },
  );
}

/** Rows that a function or a server supplies. */
export const remoteFeature: Feature = {
  useSourceProps(props) {
    const shell = useShell();
    const { data, refetchKey } = shell.props;
    const loader = shell.local(loaderOf);
    const version = useSignal(loader.version);
    const load = useMemo(
      () =>
        typeof data === 'function' ? (params: Params) => loader.load(data, params) as unknown[] : undefined,
      [loader, data],
    );
    useRules();
    useShellState(({ quickSearch }) => load && quickSearch.filterRows && quickSearch.searchText);
    useEffect(() => loader.check());
    const lazyData = useLazyData(shell);
    if (lazyData) return { ...props, data: lazyData, lazyLoad: { batchSize: batchSizeOf(shell.props) } };
    return load ? { ...props, data: load, refetchKey: [version, refetchKey] } : props;
  },
};
