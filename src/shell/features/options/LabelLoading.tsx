import { useEffect, useState, type ReactNode } from 'react';
import type { ResolvedColumn } from '../../../../state/index.ts';
import { callThen } from '../../../base/index.ts';
import { useDataSourceState } from '../../../grid/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import {
  useColumnModel,
  useDataSource,
  useI18n,
  useIsLazy,
  useNotifier,
  useShellState,
  useView,
} from '../../core/hooks.ts';
import { useDerived, useStable } from '../../core/react.ts';
import { OptionsContext } from './context.ts';
import { LabelLoader } from './label-loader.ts';

/** The texts that the column's labels are searched for. */
function useSearches({ id }: ResolvedColumn): string[] {
  const filter = useView().columnFilters.find(({ columnId }) => columnId === id);
  const quickSearch = useShellState((state) => state.quickSearch.searchText);
  const conditions =
    filter?.predicates.filter(({ predicateId }) => predicateId !== 'In' && predicateId !== 'NotIn') ?? [];
  const inputs = [quickSearch, ...conditions.map(({ inputs: [first] = [] }) => first)];
  return useStable(
    inputs.flatMap((input) => (typeof input === 'string' && input.trim() ? input.trim() : [])),
  );
}

/** Keeps the labels of one column up with its rows. */
export function LabelLoading({ column: latest }: { column: ResolvedColumn }): ReactNode {
  const { loadOptionLookup } = useFeature(OptionsContext);
  const dataSource = useDataSource();
  const columnModel = useColumnModel();
  const notifier = useNotifier();
  const i18n = useI18n();
  const isLazy = useIsLazy();
  // A new width is no reason to ask again.
  const column = useDerived([latest.options, latest.dataType], () => latest);
  const searches = useSearches(column);
  // Rows that load are not reported as changes.
  const loadedRows = useDataSourceState((state) => (isLazy ? state.originalDataArray : state.loading));
  const [loader, setLoader] = useState<LabelLoader>();

  useEffect(() => {
    let created: LabelLoader | undefined;
    let isMounted = true;
    void callThen(
      loadOptionLookup,
      (lookup) => {
        if (!isMounted) return;
        created = new LabelLoader({ columnModel, notifier, i18n, lookup }, column);
        setLoader(created);
      },
      notifier.reportError,
    );
    const unsubscribe = dataSource.api.subscribeToRowChanges((changes) =>
      created?.addRows(() => changes.flatMap(({ data }) => data ?? [])),
    );
    return () => {
      isMounted = false;
      created?.stop();
      unsubscribe();
    };
  }, [loadOptionLookup, dataSource, columnModel, notifier, i18n, column]);

  useEffect(() => {
    if (loadedRows !== true) loader?.addRows(() => dataSource.getAllRows());
  }, [loader, dataSource, loadedRows]);

  useEffect(() => {
    for (const text of searches) loader?.addSearch(text, () => dataSource.getAllRows()[0]);
  }, [loader, dataSource, searches]);
  return null;
}
