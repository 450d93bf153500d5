import { isLongerSearch, type ValueTest } from '../../../../expressions/values/index.ts';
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
import { prepareCellTests, searchedColumns, selectSearchText, type CellSearch } from './searched.ts';

/** The value of the search's filter. */
interface RowSearch {
  search: CellSearch;
  columns: ResolvedColumn[];
  /** The same object for as long as the cells show the same texts. */
  cellTexts: object;
}

function createRowTest({ search, columns }: RowSearch): ValueTest {
  const tests = columns.map(prepareCellTests(search));
  return (data) => {
    for (let index = 0; index < tests.length; index++) {
      if (tests[index](data)) return true;
    }
    return false;
  };
}

function isNarrower({ search, cellTexts }: RowSearch, earlier: RowSearch): boolean {
  return cellTexts === earlier.cellTexts && isLongerSearch(search.text, earlier.search.text);
}

const SEARCH_FILTER_TYPE = {
  defaultOperator: 'includes',
  emptyValues: [],
  operators: [defineOperator('includes', createRowTest, isNarrower)],
};

/** Adds a filter that keeps the rows with a match, while the user asks for that. */
export function useSearchFilter(props: SourceProps): SourceProps {
  const { searchTexts } = useFeature(QuickSearchContext);
  const { keyOf } = useDataSource();
  const { set, labelsOf } = useColumnModel();
  const { locale } = useI18n();
  const gridColumnOf = useGridColumnOf();
  const view = useView();
  const formats = useActiveRules('styledCell');
  const text = useShellState((state) => (state.quickSearch.filterRows ? selectSearchText(state) : ''));
  const testAttached = useShellState((state) => (text ? searchTexts.selectTest(state) : undefined));
  const columns = text ? searchedColumns(view) : [];
  const columnInputs = columns.flatMap((column) => [set.reader(column.id), column.format, labelsOf(column)]);
  const cellTexts = useDerived([formats, locale, testAttached, ...columnInputs], () => ({}));
  const item = useDerived([text, cellTexts], () => {
    if (!text) return undefined;
    const search: CellSearch = { text, set, gridColumnOf, keyOf, testAttached };
    const value: RowSearch = { search, columns, cellTexts };
    return { valueGetter: getWholeRow, filter: { type: 'quickSearch', operator: 'includes', value } };
  });
  if (!item) return props;
  return {
    ...props,
    filterTypes: { ...props.filterTypes, quickSearch: SEARCH_FILTER_TYPE },
    filterValue: [...(props.filterValue ?? []), item],
  };
}
