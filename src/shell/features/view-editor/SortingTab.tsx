import type { ReactNode } from 'react';
import type { ColumnSort } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useCan, useColumnModel, useI18n, useShellStore, useStrings, useView } from '../../core/hooks.ts';
import { Checkbox, Segmented } from '../../ui/choices.tsx';
import { CustomSortList } from '../custom-sort/index.ts';
import { ViewsContext } from '../views/index.ts';
import { holdsNumbers } from './aggregations.ts';
import { ColumnList, type Named } from './ColumnList.tsx';
import { getSortableColumns, getSortLabel } from './sort-columns.ts';
import { VIEW_EDITOR_LAZY_STRINGS } from './lazy-strings.ts';

type Sort = Named & Omit<ColumnSort, 'columnId'>;

const DIRECTIONS = ['asc', 'desc'] as const;

/** Edits a view's sorts, and lists the custom sorts. */
export function SortingTab(): ReactNode {
  const seesCustomSorts = useCan('customSort_view');
  const words = useStrings(VIEW_EDITOR_LAZY_STRINGS);
  const store = useShellStore();
  const columnModel = useColumnModel();
  const i18n = useI18n();
  const { viewApi } = useFeature(ViewsContext);
  const view = useView();
  const withLabel = (id: string): Named => ({ id, label: getSortLabel({ store, i18n }, id) });
  const sorts = view.columnSorting.map(({ columnId, ...sort }): Sort => ({
    ...withLabel(columnId),
    ...sort,
  }));
  const unsortedColumns = getSortableColumns(view).filter(({ id }) => !sorts.some((sort) => sort.id === id));
  const setSorts = (next: Sort[]): void =>
    viewApi.setColumnSorting(
      next.map(({ id, dir, absolute }) => ({ columnId: id, dir, ...(absolute && { absolute }) })),
    );
  const addSort = (column: Named): void => {
    const kept = view.singleColumnSort ? [] : sorts;
    setSorts([...kept, { ...column, dir: 'asc' }]);
  };
  const renderSort = (sort: Sort): ReactNode => (
    <>
      <span className="gs-row-name gs-ellipsis">{sort.label}</span>
      {(sort.absolute || holdsNumbers(columnModel.find(sort.id))) && (
        <Checkbox
          title={words.bySizeOf(sort.label)}
          checked={!!sort.absolute}
          onChange={(absolute) => setSorts(sorts.with(sorts.indexOf(sort), { ...sort, absolute }))}
        >
          {words.bySize}
        </Checkbox>
      )}
      <Segmented
        aria-label={words.directionOf(sort.label)}
        value={sort.dir}
        options={DIRECTIONS.map((value) => ({ value, label: words[value] }))}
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
        choices={unsortedColumns.map(({ id }) => withLabel(id))}
        renderItem={renderSort}
        onAdd={addSort}
        onChange={setSorts}
      />
      {seesCustomSorts && <CustomSortList />}
    </>
  );
}
