import { isDeepEqual } from '../../../../../expressions/values/index.ts';
import type { ColumnFilter } from '../../../../../state/index.ts';
import { useFeature } from '../../../core/feature-context.tsx';
import { useCan, useNotifier, useShellStore, useView } from '../../../core/hooks.ts';
import { FiltersContext } from '../../filters/index.ts';
import type { Slice } from '../data/model.ts';

/** How a chart filters the grid. It sets ordinary column filters, which have their chips and their undo steps. */
export interface Filtering {
  canFilter: (slice: Slice) => boolean;
  /** Whether the grid is filtered by just this slice. */
  isPicked: (slice: Slice) => boolean;
  /** Filters by the slices, in one step. If they are all picked already, it clears their filters. */
  pick: (slices: readonly Slice[]) => void;
  /** Those of these columns that have a filter which the user may clear. */
  listFiltered: (columnIds: readonly (string | undefined)[]) => { label: string; clear: () => void }[];
}

export function useFiltering(): Filtering {
  const store = useShellStore();
  const { filterApi } = useFeature(FiltersContext);
  const { attempt } = useNotifier();
  const { columnsById, columnFilters } = useView();
  const mayFilter = useCan('columnFilter_edit');
  const isOpen = (columnId: string): boolean => mayFilter && !!columnsById[columnId]?.filterable;
  const isSet = (filter: ColumnFilter | undefined): boolean =>
    columnFilters.some((each) => isDeepEqual(each, filter));

  function pick(slices: readonly Slice[]): void {
    const filters = slices.flatMap(({ filter }) => (filter && isOpen(filter.columnId) ? filter : []));
    const areSet = filters.every(isSet);
    attempt(() =>
      store.transact(() => {
        for (const filter of filters) {
          if (areSet) filterApi.clearColumnFilter(filter.columnId);
          else filterApi.setColumnFilter(filter);
        }
      }),
    );
  }

  return {
    canFilter: ({ filter }) => !!filter && isOpen(filter.columnId),
    isPicked: ({ filter }) => isSet(filter),
    pick,
    listFiltered: (columnIds) =>
      columnFilters
        .filter(({ columnId }) => columnIds.includes(columnId) && isOpen(columnId))
        .map(({ columnId }) => ({
          label: columnsById[columnId].label,
          clear: () => attempt(() => filterApi.clearColumnFilter(columnId)),
        })),
  };
}
