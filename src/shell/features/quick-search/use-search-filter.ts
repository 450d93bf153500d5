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
import { patternOf, rowItem } from '../filters/index.ts';
import { QuickSearchContext } from './context.ts';
import { createCellTest, searchedColumns, selectSearchText, type CellSearch } from './searched.ts';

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
  const filter = useDerived([text, formats, locale, testAttached, ...readers], () => {
    if (!text) return undefined;
    const search: CellSearch = { pattern: patternOf(text, 'iu'), set, gridColumnOf, keyOf, testAttached };
    const tests = columns.map((column) => createCellTest(search, column));
    return rowItem((data) => tests.some((test) => test(data)));
  });
  return filter ? { ...props, filterValue: [...(props.filterValue ?? []), filter] } : props;
}
