import { Fragment, memo, useState, type CSSProperties, type ReactNode } from 'react';
import { errorText } from '../../../../expressions/values/index.ts';
import { classNames } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import type { GridColumn, RowLook, TableRuntime } from '../contract/index.ts';
import { resolve } from '../host/callbacks.ts';
import type { InfiniteTableRowStyleParams } from '../types/index.ts';
import { renderCell } from './render-cell.tsx';

/** What the header and every row of a pane are rendered with. */
export interface PaneProps<T> {
  table: TableRuntime<T>;
  columns: GridColumn<T>[];
  /** Only there to render them again when it changes. */
  epoch: number;
  pageIndex: number | null;
}

interface GridRowProps<T> extends PaneProps<T> {
  row: Row<T>;
  top: number;
  height: number;
  below: number;
  ariaIndex: number;
  floating?: boolean;
}

function applyHostLook<T>(table: TableRuntime<T>, row: Row<T>, look: RowLook<T>): void {
  const { rowStyle, rowClassName } = table.props;
  if (!rowStyle && !rowClassName) return;
  const params = {
    data: row.data,
    isGroupRow: row.isGroupRow,
    rowIndex: row.indexInAll,
    rowInfo: row,
    rowHasSelectedCells: look.hasSelectedCells,
  } as InfiniteTableRowStyleParams<T>;
  try {
    look.style = { ...look.style, ...resolve(rowStyle, params) };
    look.className = classNames(look.className, resolve(rowClassName, params));
  } catch (error) {
    look.className += ' gs-failed';
    look.attributes.title = errorText(error);
  }
}

function getRowLook<T>(table: TableRuntime<T>, row: Row<T>): RowLook<T> {
  const className = row.indexInAll % 2 === 1 ? 'gs-row gs-odd' : 'gs-row';
  const look: RowLook<T> = { className, attributes: {}, active: false, hasSelectedCells: false, cells: [] };
  if (row.rowDisabled) look.attributes['aria-disabled'] = true;
  for (const part of table.parts.all) part.decorateRow?.(row, look);
  applyHostLook(table, row, look);
  return look;
}

function BelowRow<T>({ table, row, top, height, below }: GridRowProps<T>): ReactNode {
  const { columns, viewport, parts } = table;
  return (
    <div role="row" className="gs-below" style={{ top: top + height, height: below }}>
      <div role="gridcell" aria-colspan={columns.visible.length} style={{ width: viewport.width }}>
        {parts.all.map(
          (part, index) => part.renderBelowRow && <Fragment key={index}>{part.renderBelowRow(row)}</Fragment>,
        )}
      </div>
    </div>
  );
}

function RowView<T>(props: GridRowProps<T>): ReactNode {
  const { table, row, columns, top, height, below, ariaIndex, floating, pageIndex } = props;
  const [isHovered, setHovered] = useState(false);
  const { rowHoverClassName } = table.props;
  const look = getRowLook(table, row);
  const className =
    floating || isHovered
      ? classNames(look.className, floating && 'gs-floating', isHovered && rowHoverClassName)
      : look.className;
  // The level stacks floating rows, so that an inner one slides out beneath its parent.
  const levelStyle = floating && ({ '--gs-level': look.attributes['aria-level'] } as CSSProperties);
  const hoverHandlers = rowHoverClassName && {
    onPointerEnter: () => setHovered(true),
    onPointerLeave: () => setHovered(false),
  };
  return (
    <>
      <div
        role="row"
        aria-rowindex={ariaIndex}
        data-row-index={row.indexInAll}
        className={className}
        style={{ ...look.style, ...levelStyle, top, height, lineHeight: `${height - 1}px` }}
        {...look.attributes}
        {...hoverHandlers}
      >
        {columns.map((column) => renderCell(table, row, column, look, pageIndex))}
      </div>
      {below > 0 && <BelowRow {...props} />}
    </>
  );
}

/** A row renders again only when it, its place, the columns in view or the grid's state have changed. */
export const GridRow = memo(RowView) as typeof RowView;
