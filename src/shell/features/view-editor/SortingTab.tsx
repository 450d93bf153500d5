import type { ReactNode } from 'react';
import { BLANK_LABEL, toText } from '../../../../expressions/values/index.ts';
import { parsePivotResultId, type ColumnSort, type ResolvedView } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useI18n, useShellStore, useStrings, useView } from '../../core/hooks.ts';
import type { ShellColumn } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import { AGGREGATION_STRINGS, COMMON_STRINGS, GRID_STRINGS } from '../../core/services/strings.ts';
import { Segmented } from '../../ui/choices.tsx';
import { CustomSortList } from '../custom-sort/index.ts';
import { ViewsContext } from '../views/index.ts';
import { ColumnList, type Named } from './ColumnList.tsx';
import { VIEW_EDITOR_STRINGS } from './strings.ts';

type Sort = Named & Pick<ColumnSort, 'dir'>;

/** A pivot has only groups to order: by their keys, or by a value's total where it has one. */
function sortableIn({ pivot, columns, groupBy, availableColumns }: ResolvedView): ShellColumn[] {
  const groups =
    groupBy.length > 1
      ? columns.filter((column) => column.kind === 'group' && column.groupBy.length > 1)
      : [];
  const totals =
    pivot && (pivot.showTotalColumns || !pivot.columns.length)
      ? pivot.aggregations.filter(({ id }) => !groupBy.includes(id))
      : [];
  const defined = availableColumns.filter(({ id }) => !pivot || groupBy.includes(id));
  return [...groups, ...defined, ...totals].filter(({ sortable }) => sortable);
}

function nameOf({ store, i18n }: Services<'store' | 'i18n'>, id: string): string {
  const { view } = store;
  const result = parsePivotResultId(id);
  const value = view.groupBy.includes(id)
    ? undefined
    : view.pivot?.aggregations.find((other) => other.id === (result?.aggregationId ?? id));
  if (!value) return (view.columns.find((column) => column.id === id) ?? view.columnsById[id]).label;
  const keys =
    result?.keys.map((key) => toText(key) || (i18n.strings(GRID_STRINGS).blank ?? BLANK_LABEL)) ?? [];
  return [
    ...keys,
    i18n
      .strings(COMMON_STRINGS)
      .aggregated(value.label, i18n.strings(AGGREGATION_STRINGS)[value.aggregation]),
  ].join(' / ');
}

export function SortingTab(): ReactNode {
  const words = useStrings(VIEW_EDITOR_STRINGS);
  const store = useShellStore();
  const i18n = useI18n();
  const { viewApi } = useFeature(ViewsContext);
  const view = useView();
  const named = (id: string): Named => ({ id, label: nameOf({ store, i18n }, id) });
  const sorts = view.columnSorting.map(({ columnId, dir }): Sort => ({ ...named(columnId), dir }));
  const setSorts = (next: Sort[]): void =>
    viewApi.setColumnSorting(next.map(({ id, dir }) => ({ columnId: id, dir })));
  const renderSort = (sort: Sort): ReactNode => (
    <>
      <span className="gs-row-name gs-ellipsis">{sort.label}</span>
      <Segmented
        aria-label={words.directionOf(sort.label)}
        value={sort.dir}
        options={(['asc', 'desc'] as const).map((value) => ({ value, label: words[value] }))}
        onChange={(dir) => setSorts(sorts.with(sorts.indexOf(sort), { ...sort, dir }))}
      />
    </>
  );
  return (
    <>
      <ColumnList
        title={words.sortBy}
        addLabel={words.addSort}
        hint={words.noSorts}
        items={sorts}
        choices={sortableIn(view)
          .filter(({ id }) => !sorts.some((sort) => sort.id === id))
          .map(({ id }) => named(id))}
        renderItem={renderSort}
        onAdd={(column) => setSorts([...(view.singleColumnSort ? [] : sorts), { ...column, dir: 'asc' }])}
        onChange={setSorts}
      />
      <CustomSortList />
    </>
  );
}
