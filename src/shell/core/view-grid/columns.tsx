import type { ReactNode } from 'react';
import type { ColumnSet } from '../../../../expressions/index.ts';
import type { GridState, ResolvedColumn, ResolvedView } from '../../../../state/index.ts';
import type { InfiniteTableColumnCellContextType } from '../../../grid/index.ts';
import type { ColumnTransform, GridColumn, ShellColumn } from '../feature.ts';
import { createMemo, perKey } from '../memo.ts';
import type { Strings } from '../../strings.ts';

/** What grid columns are made from, besides the columns themselves. */
export interface ColumnInputs {
  view: ResolvedView;
  set: ColumnSet;
  strings: Strings;
  locale?: string;
  menuIcon: GridState['renderColumnMenuIcon'];
  transforms: (ColumnTransform | undefined)[];
}

type Reader = (data: any) => unknown;

/** The engine keeps a column's vector for as long as its getter is the same function. */
const getterOf = perKey(
  (read: Reader) =>
    ({ data }: { data: any }) =>
      read(data),
);
const memoOf = perKey((_column: ShellColumn) => createMemo<GridColumn>());

/** Whether the grid can read the column by its id alone. Every other column goes by a getter, so that ids and fields never mix. */
export function isPlainField({ id, field, valueGetter, expression }: ResolvedColumn): boolean {
  return (
    field === id && !valueGetter && expression === undefined && !id.includes('.') && !(id in Object.prototype)
  );
}

function accessOf(column: ResolvedColumn, read: Reader): Pick<GridColumn, 'field' | 'valueGetter'> {
  if (isPlainField(column)) return { field: column.id };
  // Undoing an edit restores the field, which a host's getter may show as something else.
  return {
    valueGetter: getterOf(read),
    field: column.editable && column.valueGetter ? column.field : undefined,
  };
}

/** A header names its aggregation where aggregates are on show, unless it is a pivot's with a label of its own. */
export function headerOf(column: ShellColumn, view: ResolvedView, strings: Strings): string {
  const isShown =
    'columnId' in column
      ? column.label === view.columnsById[column.columnId].label
      : !view.pivot && (view.groupBy.length > 0 || view.grandTotalRow);
  return column.aggregation && isShown
    ? strings.common.aggregated(column.label, strings.aggregations[column.aggregation])
    : column.label;
}

function withCount(
  { renderBag, rowInfo }: InfiniteTableColumnCellContextType<any>,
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

function baseColumn(
  column: ShellColumn,
  header: string,
  read: Reader | undefined,
  { menuIcon, locale }: ColumnInputs,
): GridColumn {
  const { renderValue } = column;
  const common: GridColumn = {
    header,
    components: column.components,
    defaultSortable: column.sortable,
    resizable: column.resizable,
    renderHeader: column.renderHeader,
    // A group row has nothing to render in a column with no aggregate.
    renderValue:
      renderValue &&
      ((params) => (params.isGroupRow && params.rawValue === undefined ? null : renderValue(params))),
    renderMenuIcon: menuIcon === 'always' || (menuIcon === 'never' ? false : undefined),
    renderSelectionCheckBox: column.checkboxSelection || undefined,
  };
  if (column.kind === 'group')
    return { ...common, defaultFilterable: false, renderGroupValue: (params) => withCount(params, locale) };
  const dataType = column.dataType === 'text' ? 'string' : column.dataType;
  if (!('columnId' in column))
    return { ...common, ...accessOf(column, read!), dataType, defaultFilterable: column.filterable };
  const keepsType =
    column.aggregation === 'min' || column.aggregation === 'max' || column.aggregation === 'expression';
  return {
    ...common,
    dataType: keepsType ? dataType : 'number',
    defaultFilterable: false,
    renderSelectionCheckBox: undefined,
  };
}

/** The same object, with the same functions in it, until something that it is made from changes. */
export function toGridColumn(column: ShellColumn, inputs: ColumnInputs): GridColumn {
  const { view, set, strings, locale, menuIcon, transforms } = inputs;
  const header = headerOf(column, view, strings);
  const read = column.kind === 'data' && !('columnId' in column) ? set.reader(column.id) : undefined;
  return memoOf(column)([header, read, locale, menuIcon, ...transforms], () =>
    transforms.reduce(
      (built, transform) => transform?.(built, column) ?? built,
      baseColumn(column, header, read, inputs),
    ),
  );
}
