import type { ReactNode } from 'react';
import type { ColumnSet } from '../../../../expressions/index.ts';
import type {
  Aggregation,
  GridState,
  ResolvedColumn,
  ResolvedView,
  ShowAs,
} from '../../../../state/index.ts';
import { Memo, memoizeByKey } from '../../../base/index.ts';
import type { InfiniteTableColumnCellContextType } from '../../../grid/index.ts';
import type { ColumnTransform } from '../feature.ts';
import { cellFormatterOf } from '../formats/index.ts';
import type { GridColumn, RowData, ShellColumn } from '../services/grid-types.ts';
import type { I18n } from '../services/i18n.ts';
import { AGGREGATION_STRINGS, COMMON_STRINGS, SHOW_AS_STRINGS } from '../services/strings.ts';
import { isPlainField, resultTypeOf, shownAs } from './reducers.ts';

/** What grid columns are made from, besides the columns themselves. */
export interface ColumnInputs {
  view: ResolvedView;
  set: ColumnSet;
  i18n: I18n;
  menuIcon: GridState['renderColumnMenuIcon'];
  /** The columns whose values are still being computed. */
  loadingIds: readonly string[];
  transforms: readonly (ColumnTransform | undefined)[];
}

type Reader = (data: RowData) => unknown;

/** The engine keeps a column's vector for as long as its getter is the same function. */
const getterOf = memoizeByKey(
  (read: Reader) =>
    ({ data }: { data: RowData }) =>
      read(data),
);
const memoOf = memoizeByKey((_column: ShellColumn) => new Memo<GridColumn>());

function accessOf(
  column: ResolvedColumn,
  read: Reader,
): Pick<GridColumn, 'field' | 'valueGetter' | 'readsField'> {
  if (isPlainField(column)) return { field: column.id };
  // Undoing an edit restores the field, which a host's getter may show as something else.
  return {
    valueGetter: getterOf(read),
    field: column.editable && column.valueGetter ? column.field : undefined,
    readsField: column.valueGetter || column.expression !== undefined ? undefined : column.field,
  };
}

/** Names an aggregate, as in `Revenue (sum)` or `Revenue (% of total)`. */
export function aggregateLabelOf(
  i18n: I18n,
  label: string,
  aggregation: Aggregation,
  showAs?: ShowAs | false,
  relations?: Partial<Record<ShowAs, string>>,
): string {
  const name = i18n.strings(AGGREGATION_STRINGS)[aggregation];
  const { aggregated } = i18n.strings(COMMON_STRINGS);
  if (!showAs) return aggregated(label, name);
  const relation = relations?.[showAs] ?? i18n.strings(SHOW_AS_STRINGS)[showAs];
  return aggregated(label, aggregation === 'sum' ? relation : `${name}, ${relation}`);
}

/** A header names its aggregation where aggregates are on show, unless it is a pivot's with a label of its own. */
export function headerOf(column: ShellColumn, view: ResolvedView, i18n: I18n): string {
  const isShown =
    'columnId' in column
      ? column.label === view.columnsById[column.columnId].label
      : !view.pivot && (view.groupBy.length > 0 || view.grandTotalRow || view.isTree);
  if (!column.aggregation || !isShown) return column.label;
  return aggregateLabelOf(i18n, column.label, column.aggregation, shownAs(column, view));
}

function withCount(
  { renderBag, rowInfo }: InfiniteTableColumnCellContextType<RowData>,
  locale?: string,
): ReactNode {
  return (
    <>
      {renderBag.value}
      {!!rowInfo.groupCount && (
        <span className="gs-group-count"> ({rowInfo.groupCount.toLocaleString(locale)})</span>
      )}
    </>
  );
}

/** A column before any feature has transformed it. */
function baseColumn(
  column: ShellColumn,
  header: string,
  { set, menuIcon, loadingIds, i18n: { locale } }: ColumnInputs,
): GridColumn {
  const { renderValue } = column;
  const common: GridColumn = {
    header,
    components: column.components,
    defaultSortable: column.sortable,
    resizable: column.resizable,
    loading: loadingIds.includes(column.id) || undefined,
    renderHeader: column.renderHeader,
    valueFormatter: column.kind === 'data' ? cellFormatterOf(column, locale) : undefined,
    // A group row has nothing to render in a column with no aggregate.
    renderValue:
      renderValue &&
      ((params) => (params.isGroupRow && params.rawValue === undefined ? null : renderValue(params))),
    renderMenuIcon: menuIcon === 'always' || (menuIcon === 'never' ? false : undefined),
    renderSelectionCheckBox: column.checkboxSelection || undefined,
  };
  if (column.kind === 'group') {
    return {
      ...common,
      defaultFilterable: false,
      // The grid would otherwise add checkboxes to a single group column by itself.
      renderSelectionCheckBox: Boolean(column.checkboxSelection),
      renderGroupValue: (params) => withCount(params, locale),
    };
  }
  const dataType = column.dataType === 'text' ? 'string' : column.dataType;
  if (!('columnId' in column))
    return {
      ...common,
      ...accessOf(column, set.reader(column.id)),
      dataType,
      defaultFilterable: column.filterable,
    };
  const keepsType = resultTypeOf(column.aggregation, column.dataType) === column.dataType;
  return {
    ...common,
    dataType: keepsType ? dataType : 'number',
    defaultFilterable: false,
    renderSelectionCheckBox: undefined,
  };
}

/** The same object, with the same functions in it, until something that it is made from changes. */
export function toGridColumn(column: ShellColumn, inputs: ColumnInputs): GridColumn {
  const { view, set, i18n, menuIcon, transforms } = inputs;
  const header = headerOf(column, view, i18n);
  const read = column.kind === 'data' && !('columnId' in column) ? set.reader(column.id) : undefined;
  const isLoading = inputs.loadingIds.includes(column.id);
  return memoOf(column).get([header, read, isLoading, i18n.locale, menuIcon, ...transforms], () =>
    transforms.reduce(
      (built, transform) => transform?.(built, column) ?? built,
      baseColumn(column, header, inputs),
    ),
  );
}
