import type { ReactNode } from 'react';
import { BLANK_LABEL, toText } from '../../../../expressions/values/index.ts';
import { parsePivotResultId, type ColumnSort, type ResolvedView } from '../../../../state/index.ts';
import { useShell, useView } from '../../core/context.ts';
import type { ShellColumn } from '../../core/feature.ts';
import type { Shell } from '../../core/shell.ts';
import { CustomSortSection } from '../custom-sort/CustomSortSection.tsx';
import { Segmented } from '../../ui/choices.tsx';
import { ColumnList, type Named } from './ColumnList.tsx';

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

function nameOf({ view, strings }: Shell, id: string): string {
  const result = parsePivotResultId(id);
  const value = view.groupBy.includes(id)
    ? undefined
    : view.pivot?.aggregations.find((other) => other.id === (result?.aggregationId ?? id));
  if (!value) return (view.columns.find((column) => column.id === id) ?? view.columnsById[id]).label;
  const keys = result?.keys.map((key) => toText(key) || (strings.grid.blank ?? BLANK_LABEL)) ?? [];
  return [...keys, strings.common.aggregated(value.label, strings.aggregations[value.aggregation])].join(
    ' / ',
  );
}

export function SortingTab(): ReactNode {
  const shell = useShell();
  const words = shell.strings.viewEditor;
  const view = useView();
  const named = (id: string): Named => ({ id, label: nameOf(shell, id) });
  const sorts = view.columnSorting.map(({ columnId, dir }): Sort => ({ ...named(columnId), dir }));
  const setSorts = (next: Sort[]): void =>
    shell.api.viewApi.setColumnSorting(next.map(({ id, dir }) => ({ columnId: id, dir })));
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
      <CustomSortSection />
    </>
  );
}
