import { createElement, type KeyboardEvent, type ReactNode } from 'react';
import { Icon } from '../../core/cells/Icon.tsx';
import { labelOf } from '../../core/columns/define.ts';
import type { GridColumn } from '../../core/columns/types.ts';
import { dataTypeOf } from '../../core/data/accessors.ts';
import type { InfiniteTableMenuItem } from '../menus/types.ts';
import { entryOf } from '../../core/props/same.ts';
import { useGrid } from '../../table/context.ts';
import type { Grid } from '../../table/grid.ts';
import { FilterEditorContext, STOCK_EDITORS, useInfiniteColumnFilterEditor } from './editors.tsx';
import { defaultFilterTypes } from './filter-types.ts';
import { filterTypeOf } from './query.ts';
import type { DataSourceFilterOperator, InfiniteColumnFilterEditor } from './types.ts';

const SIGNS = { startsWith: 'a…', endsWith: '…z', eq: '=', neq: '≠', gt: '>', gte: '≥', lt: '<', lte: '≤' };

function OperatorIcon<T>({ operator }: { operator?: DataSourceFilterOperator<T> }): ReactNode {
  const sign = entryOf(SIGNS, operator?.name);
  if (operator?.components?.Icon) return <operator.components.Icon />;
  return sign ? <span className="gs-sign" data-sign={sign} aria-hidden="true" /> : <Icon name="filter" />;
}

function OperatorSwitch(): ReactNode {
  const grid = useGrid('<FilterOperatorSwitch>');
  const { column, operator, operatorName, filterType, filtered, disabled } = useInfiniteColumnFilterEditor();
  const items: InfiniteTableMenuItem[] = [
    ...filterType.operators.map((choice) => ({
      key: choice.name,
      label: choice.label ?? choice.name,
      icon: <OperatorIcon operator={choice} />,
      checked: choice.name === operatorName,
      hideMenuOnAction: true,
      onAction: () => grid.api.setColumnFilterOperator(column.id, choice.name),
    })),
    '-',
    {
      key: '\0clear',
      label: grid.strings.clearFilter,
      disabled: !filtered,
      onAction: () => grid.api.clearColumnFilter(column.id),
    },
  ];
  const label = grid.strings.filterOperator(labelOf(column), operator?.label ?? operatorName);
  return (
    <button
      type="button"
      tabIndex={-1}
      className="gs-operator"
      aria-haspopup="menu"
      aria-label={label}
      title={operator?.label ?? operatorName}
      disabled={disabled}
      onClick={({ currentTarget }) => grid.features.menus.toggle(currentTarget, label, () => ({ items }))}
    >
      <OperatorIcon operator={operator} />
    </button>
  );
}

/** A column's operator switch and editor. */
export function ColumnFilter<T>({ grid, column }: { grid: Grid<T>; column: GridColumn<T> }): ReactNode {
  const { filtering, headerKeys } = grid.features;
  const { type, operator: operatorName, value } = filtering.filterOf(column);
  const filterType = filterTypeOf(grid.data, type) ?? defaultFilterTypes.string;
  const operator = filterType.operators.find(({ name }) => name === operatorName);
  const context: InfiniteColumnFilterEditor<T> = {
    value,
    setValue: (next) => filtering.type(column, next),
    className: 'gs-filter-input',
    ariaLabel: grid.strings.filter(labelOf(column)),
    disabled: !!column.computedFilterValue?.disabled,
    filtered: column.computedFiltered,
    column,
    operator,
    operatorName,
    filterTypeKey: type,
    filterType,
    filterTypes: { ...defaultFilterTypes, ...grid.data.props.filterTypes },
  };
  const stock = entryOf(STOCK_EDITORS, dataTypeOf(type, column.valueType)) ?? STOCK_EDITORS.text;
  const editor =
    column.components?.FilterEditor ??
    operator?.components?.FilterEditor ??
    filterType.components?.FilterEditor ??
    stock;
  const Switch =
    column.components?.FilterOperatorSwitch ?? filterType.components?.FilterOperatorSwitch ?? OperatorSwitch;
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    if (
      event.nativeEvent.isComposing ||
      event.defaultPrevented ||
      !event.currentTarget.contains(event.target as Node)
    )
      return;
    if (event.key === 'Enter') filtering.flush();
    if (headerKeys.onFilterKeyDown(column, event)) event.preventDefault();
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
        <Switch />
        {createElement(editor)}
      </FilterEditorContext.Provider>
    </div>
  );
}
