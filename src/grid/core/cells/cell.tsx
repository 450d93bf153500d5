import type { CSSProperties, HTMLProps, ReactNode } from 'react';
import type { Row } from '../../../engine/index.ts';
import { classes } from '../columns/place.ts';
import type { GridColumn } from '../columns/types.ts';
import { rowKey } from '../data/row-identity.ts';
import type { CellLook, RowLook } from '../../table/feature.ts';
import type { Grid } from '../../table/grid.ts';
import { CustomCell } from './CustomCell.tsx';
import { FailedCell } from './Failure.tsx';
import type { InfiniteTableCellParams } from './types.ts';
import { cellText, cellValues, inheritedBy, isNode, rawValueOf, resolve } from './values.ts';

/** How much a column's cells ask for: their text alone, the host's functions too, or a component of their own. */
type Need = 'text' | 'functions' | 'component';

const needs = new WeakMap<object, Need>();

function needOf<T>(column: GridColumn<T>): Need {
  let need = needs.get(column);
  if (!need) {
    const renders = Object.entries(column).some(
      ([name, value]) => value && /^render(?!Header|Sort|Filter|Menu)/.test(name),
    );
    const isCustom =
      renders ||
      column.components?.ColumnCell ||
      column.groupLevels ||
      column.wrapText ||
      column.contentFocusable;
    need = isCustom
      ? 'component'
      : column.valueFormatter || column.style || column.className
        ? 'functions'
        : 'text';
    needs.set(column, need);
  }
  return need;
}

function elementProps<T>(
  column: GridColumn<T>,
  look: CellLook | undefined,
  params?: InfiniteTableCellParams<T>,
): HTMLProps<HTMLDivElement> {
  let className = look ? column.cellClass + look.className : column.cellClass;
  let style: CSSProperties = look?.style ? { ...column.box, ...look.style } : column.box;
  if (params) {
    const inherited = inheritedBy(params.rowInfo, column);
    const [inheritedStyle, ownStyle] = [resolve(inherited?.style, params), resolve(column.style, params)];
    className = classes(className, resolve(inherited?.className, params), resolve(column.className, params));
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

/** A cell with no renderer is one element with its text, and no component. */
export function renderCell<T>(
  grid: Grid<T>,
  row: Row<T>,
  column: GridColumn<T>,
  rowLook: RowLook<T>,
  pageIndex: number | null,
): ReactNode {
  const look: CellLook | undefined = rowLook.cells.length ? { className: '' } : undefined;
  for (const decorate of rowLook.cells) decorate(column, look!);
  if (look?.hidden) return null;
  const need = look?.Content ? 'component' : needOf(column);
  try {
    const params = need === 'text' ? undefined : cellValues(row, column, rowLook, look);
    const value = params ? params.value : rawValueOf(row, column);
    const props = elementProps(column, look, params);
    if (need !== 'component' && (typeof value !== 'object' || !isNode(value))) {
      return (
        <div key={column.key} {...props}>
          {cellText(grid, value, params ? params.rawValue : value, row, column)}
        </div>
      );
    }
    // Keyed by its row too, so that a renderer's state is not recycled into another row.
    return (
      <CustomCell
        key={`${column.key}\0${String(rowKey(row))}`}
        grid={grid}
        params={params ?? cellValues(row, column, rowLook, look)}
        element={props}
        Content={look?.Content}
        pageIndex={pageIndex}
        refreshes={grid.refreshes}
      />
    );
  } catch (error) {
    return (
      <FailedCell
        key={column.key}
        {...elementProps(column, look)}
        error={error}
        text={grid.strings.cellError}
      />
    );
  }
}
