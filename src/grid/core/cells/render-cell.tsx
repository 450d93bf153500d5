import type { CSSProperties, HTMLProps, ReactNode } from 'react';
import { classNames } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import type { CellLook, GridColumn, RowLook, TableRuntime } from '../contract/index.ts';
import { resolve } from '../host/callbacks.ts';
import { rowKey } from '../rows/row-identity.ts';
import type { InfiniteTableCellParams } from '../types/index.ts';
import { FailedCell } from '../react/FailedCell.tsx';
import { CustomCell } from './CustomCell.tsx';
import {
  getDigitRoom,
  getStandIn,
  isComputedNumber,
  isNumberCell,
  isTightFit,
  renderFitted,
} from './fit-number.tsx';
import { getCellParams, getCellText, getInheritedColumn, getRawValue, isNode } from './values.ts';

function getCellLook<T>(column: GridColumn<T>, rowLook: RowLook<T>): CellLook | undefined {
  if (!rowLook.cells.length) return undefined;
  const look: CellLook = { className: '' };
  for (const decorate of rowLook.cells) decorate(column, look);
  return look;
}

/** Without `params`, the host's `style` and `className` are left out. */
function getElementProps<T>(
  column: GridColumn<T>,
  look: CellLook | undefined,
  params?: InfiniteTableCellParams<T>,
): HTMLProps<HTMLDivElement> {
  let className = look ? column.cellClass + look.className : column.cellClass;
  let style: CSSProperties = look?.style ? { ...column.box, ...look.style } : column.box;
  if (params) {
    const inherited = getInheritedColumn(params.rowInfo, column);
    const inheritedStyle = resolve(inherited?.style, params);
    const ownStyle = resolve(column.style, params);
    className = classNames(
      className,
      resolve(inherited?.className, params),
      resolve(column.className, params),
    );
    if (inheritedStyle || ownStyle) style = { ...inheritedStyle, ...ownStyle, ...style };
  }
  const props = {
    role: 'gridcell',
    'aria-colindex': column.computedVisibleIndex + 1,
    'data-column-id': column.id,
    className,
    style,
  };
  return look?.attributes ? { ...props, ...look.attributes } : props;
}

function renderPlainCell<T>(
  column: GridColumn<T>,
  elementProps: HTMLProps<HTMLDivElement>,
  content: ReactNode,
): ReactNode {
  return (
    <div key={column.key} {...elementProps}>
      {content}
    </div>
  );
}

/** It is a function and not a component, so that a cell with no renderer costs one element and nothing more. */
export function renderCell<T>(
  table: TableRuntime<T>,
  row: Row<T>,
  column: GridColumn<T>,
  rowLook: RowLook<T>,
  pageIndex: number | null,
): ReactNode {
  const look = getCellLook(column, rowLook);
  if (look?.hidden) return null;
  if (column.loading) {
    const { className, ...elementProps } = getElementProps(column, look);
    return <div key={column.key} {...elementProps} className={`${className} gs-pending-cell`} aria-busy />;
  }
  const kind = look?.content ? 'component' : column.cellKind;
  try {
    const params = kind === 'text' ? undefined : getCellParams(row, column, rowLook, look);
    const value = params ? params.value : getRawValue(row, column);
    const elementProps = getElementProps(column, look, params);
    if (kind !== 'component' && (typeof value !== 'object' || !isNode(value))) {
      const rawValue = params ? params.rawValue : value;
      const text = getCellText(table, value, rawValue, row, column);
      if (!isNumberCell(rawValue, column)) return renderPlainCell(column, elementProps, text);
      const room = getDigitRoom(table, column);
      const isComputed = isComputedNumber(rawValue, row.isGroupRow, column);
      const origin = { isFormatted: value !== rawValue, isComputed };
      const standIn = getStandIn(text, room, origin, elementProps.style);
      if (!standIn) return renderPlainCell(column, elementProps, text);
      if (!standIn.isAlwaysShown && isTightFit(table, text, room, elementProps.style)) {
        elementProps.className += ' gs-no-ellipsis';
        return renderPlainCell(column, elementProps, text);
      }
      return renderPlainCell(column, elementProps, renderFitted(text, text, standIn));
    }
    // The key names the row too, so that a renderer's state is not recycled into another row.
    return (
      <CustomCell
        key={`${column.key}\0${String(rowKey(row))}`}
        table={table}
        params={params ?? getCellParams(row, column, rowLook, look)}
        elementProps={elementProps}
        content={look?.content}
        pageIndex={pageIndex}
        digitRoom={getDigitRoom(table, column)}
        refreshes={table.cellRefreshes}
      />
    );
  } catch (error) {
    const elementProps = getElementProps(column, look);
    return <FailedCell key={column.key} {...elementProps} error={error} text={table.strings.cellError} />;
  }
}
