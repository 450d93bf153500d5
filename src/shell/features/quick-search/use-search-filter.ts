import type { ValueTest } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import {
  useActiveRules,
  useColumnModel,
  useDataSource,
  useI18n,
  useShellState,
  useView,
} from '../../core/hooks.ts';
import { useDerived } from '../../core/react.ts';
import type { SourceProps } from '../../core/services/grid-types.ts';
import { useGridColumnOf } from '../../core/view-grid/context.ts';
import { defineOperator, getWholeRow } from '../filters/index.ts';
import { QuickSearchContext } from './context.ts';
import {
  createCellTest,
  createSearchPattern,
  searchedColumns,
  selectSearchText,
  type CellSearch,
} from './searched.ts';

/** The value of the search's filter. */
interface RowSearch {
  search: CellSearch;
  columns: ResolvedColumn[];
}

function createRowTest({ search, columns }: RowSearch): ValueTest {
  const tests = columns.map((column) => createCellTest(search, column));
  return (data) => tests.some((test) => test(data));
}

const SEARCH_FILTER_TYPE = {
  defaultOperator: 'includes',
  emptyValues: [],
  operators: [defineOperator('includes', createRowTest)],
};

/** Adds a filter that keeps the rows with a match, while the user asks for that. */
export function useSearchFilter(props: SourceProps): SourceProps {
  const { searchTexts } = useFeature(QuickSearchContext);
  const { keyOf } = useDataSource();
  const { set } = useColumnModel();
  const { locale } = useI18n();
  const gridColumnOf = useGridColumnOf();
  const view = useView();
  const formats = useActiveRules('styledCell');
  const text = useShellState((state) => (state.quickSearch.filterRows ? selectSearchText(state) : ''));
  const testAttached = useShellState((state) => (text ? searchTexts.selectTest(state) : undefined));
  const columns = text ? searchedColumns(view) : [];
  const readers = columns.map(({ id }) => set.reader(id));
  const item = useDerived([text, formats, locale, testAttached, ...readers], () => {
    if (!text) return undefined;
    const search: CellSearch = { pattern: createSearchPattern(text), set, gridColumnOf, keyOf, testAttached };
    const value: RowSearch = { search, columns };
    return { valueGetter: getWholeRow, filter: { type: 'quickSearch', operator: 'includes', value } };
  });
  if (!item) return props;
  return {
    ...props,
    filterTypes: { ...props.filterTypes, quickSearch: SEARCH_FILTER_TYPE },
    filterValue: [...(props.filterValue ?? []), item],
  };
}
