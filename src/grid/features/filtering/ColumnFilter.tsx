import { createElement, type KeyboardEvent, type ReactNode } from 'react';
import { getOwn } from '../../../../expressions/values/index.ts';
import { findDataType, getColumnLabel, Icon, type GridColumn } from '../../core/index.ts';
import type { InfiniteTableMenuItem } from '../menus/index.ts';
import { FilterEditorContext, STOCK_EDITORS, useInfiniteColumnFilterEditor } from './editors.tsx';
import { defaultFilterTypes } from './filter-types.ts';
import type { Filtering } from './filtering.tsx';
import type { DataSourceFilterOperator, FilteringCore, InfiniteColumnFilterEditor } from './types.ts';

const SIGNS = { startsWith: 'a…', endsWith: '…z', eq: '=', neq: '≠', gt: '>', gte: '≥', lt: '<', lte: '≤' };

function OperatorIcon<T>({ operator }: { operator?: DataSourceFilterOperator<T> }): ReactNode {
  const sign = getOwn(SIGNS, operator?.name);
  if (operator?.components?.Icon) return <operator.components.Icon />;
  return sign ? <span className="gs-sign" data-sign={sign} aria-hidden="true" /> : <Icon name="filter" />;
}

interface OperatorSwitchProps<T> {
  grid: FilteringCore<T>;
  filtering: Filtering<T>;
}

function OperatorSwitch<T>({ grid, filtering }: OperatorSwitchProps<T>): ReactNode {
  const { menus } = filtering.features;
  const { column, operator, operatorName, filterType, filtered, disabled } = useInfiniteColumnFilterEditor();
  const items: InfiniteTableMenuItem[] = [
    ...filterType.operators.map((choice) => ({
      key: choice.name,
      label: choice.label ?? choice.name,
      icon: <OperatorIcon operator={choice} />,
      checked: choice.name === operatorName,
      hideMenuOnAction: true,
      onAction: () => filtering.api.setColumnFilterOperator(column.id, choice.name),
    })),
    '-',
    {
      key: '\0clear',
      label: grid.strings.clearFilter,
      disabled: !filtered,
      onAction: () => filtering.api.clearColumnFilter(column.id),
    },
  ];
  const label = grid.strings.filterOperator(getColumnLabel(column), operator?.label ?? operatorName);
  return (
    <button
      type="button"
      tabIndex={-1}
      className="gs-operator"
      aria-haspopup="menu"
      aria-label={label}
      title={operator?.label ?? operatorName}
      disabled={disabled || !menus}
      onClick={({ currentTarget }) => menus?.toggle(currentTarget, label, () => ({ items }))}
    >
      <OperatorIcon operator={operator} />
    </button>
  );
}

/** A column's operator switch and editor. */
export function ColumnFilter<T>({
  grid,
  filtering,
  column,
}: OperatorSwitchProps<T> & { column: GridColumn<T> }): ReactNode {
  const { type, operator: operatorName, value } = filtering.getFilter(column);
  const filterType = filtering.state.findType(type) ?? defaultFilterTypes.string;
  const operator = filterType.operators.find(({ name }) => name === operatorName);
  const context: InfiniteColumnFilterEditor<T> = {
    value,
    setValue: (next) => filtering.setDraft(column, next),
    className: 'gs-filter-input',
    ariaLabel: grid.strings.filter(getColumnLabel(column)),
    disabled: !!column.computedFilterValue?.disabled,
    filtered: column.computedFiltered,
    column,
    operator,
    operatorName,
    filterTypeKey: type,
    filterType,
    filterTypes: { ...defaultFilterTypes, ...grid.data.props.filterTypes },
  };
  const stock = getOwn(STOCK_EDITORS, findDataType(type, column.valueType)) ?? STOCK_EDITORS.text;
  const editor =
    column.components?.FilterEditor ??
    operator?.components?.FilterEditor ??
    filterType.components?.FilterEditor ??
    stock;
  const Switch = column.components?.FilterOperatorSwitch ?? filterType.components?.FilterOperatorSwitch;
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    // React also passes on the events of portals, such as a popover that the editor has opened.
    const isInBox = event.currentTarget.contains(event.target as Node);
    if (!isInBox || event.nativeEvent.isComposing || event.defaultPrevented) return;
    if (event.key === 'Enter') {
      filtering.flush();
      // In a field, the browser would also submit a form around the grid.
      if ((event.target as Element).matches('input, select')) event.preventDefault();
    }
    if (filtering.onEditorKeyDown(column, event)) event.preventDefault();
  };
  return (
    <div
      className="gs-filter-box"
      data-filtered={column.computedFiltered || undefined}
      onKeyDown={onKeyDown}
      onFocus={() => filtering.noteFocus(column.id)}
      onBlur={() => filtering.noteFocus(undefined)}
    >
      <FilterEditorContext.Provider value={context}>
        {Switch ? <Switch /> : <OperatorSwitch grid={grid} filtering={filtering} />}
        {createElement(editor)}
      </FilterEditorContext.Provider>
    </div>
  );
}
