import { memo, useState, type CSSProperties, type ReactNode } from 'react';
import { errorText } from '../../../../expressions/values/index.ts';
import type { Row } from '../../../engine/index.ts';
import { classes } from '../columns/place.ts';
import type { GridColumn } from '../columns/types.ts';
import type { RowLook } from '../../table/feature.ts';
import type { Grid } from '../../table/grid.ts';
import type { InfiniteTableRowStyleParams } from '../../table/types.ts';
import { renderCell } from './cell.tsx';
import { resolve } from './values.ts';

/** What every row of a pane is rendered with. */
export interface PaneShare<T> {
  grid: Grid<T>;
  columns: GridColumn<T>[];
  /** Only there to render the row again when it changes. */
  epoch: number;
  pageIndex: number | null;
}

interface GridRowProps<T> extends PaneShare<T> {
  row: Row<T>;
  top: number;
  height: number;
  below: number;
  ariaIndex: number;
  floating?: boolean;
}

function lookOf<T>(grid: Grid<T>, row: Row<T>): RowLook<T> {
  const className = row.indexInAll % 2 === 1 ? 'gs-row gs-odd' : 'gs-row';
  const look: RowLook<T> = { className, attributes: {}, active: false, hasSelectedCells: false, cells: [] };
  if (row.rowDisabled) look.attributes['aria-disabled'] = true;
  for (const feature of grid.featureList) feature.decorateRow?.(row, look);
  const { rowStyle, rowClassName } = grid.props;
  if (!rowStyle && !rowClassName) return look;
  const { data, isGroupRow, indexInAll: rowIndex } = row;
  const params = {
    data,
    isGroupRow,
    rowIndex,
    rowInfo: row,
    rowHasSelectedCells: look.hasSelectedCells,
  } as InfiniteTableRowStyleParams<T>;
  try {
    look.style = { ...look.style, ...resolve(rowStyle, params) };
    look.className = classes(look.className, resolve(rowClassName, params));
  } catch (error) {
    look.className += ' gs-failed';
    look.attributes.title = errorText(error);
  }
  return look;
}

function RowView<T>({
  grid,
  row,
  columns,
  top,
  height,
  below,
  ariaIndex,
  floating,
  pageIndex,
}: GridRowProps<T>): ReactNode {
  const [hovered, setHovered] = useState(false);
  const { rowHoverClassName } = grid.props;
  const look = lookOf(grid, row);
  // An inner group slides out beneath its parent.
  const level = floating && ({ '--gs-level': look.attributes['aria-level'] } as CSSProperties);
  return (
    <>
      <div
        role="row"
        aria-rowindex={ariaIndex}
        data-row-index={row.indexInAll}
        className={
          floating || hovered
            ? classes(look.className, floating && 'gs-floating', hovered && rowHoverClassName)
            : look.className
        }
        style={{ ...look.style, ...level, top, height, lineHeight: `${height - 1}px` }}
        {...look.attributes}
        {...(rowHoverClassName && {
          onPointerEnter: () => setHovered(true),
          onPointerLeave: () => setHovered(false),
        })}
      >
        {columns.map((column) => renderCell(grid, row, column, look, pageIndex))}
      </div>
      {below > 0 && (
        <div role="row" className="gs-below" style={{ top: top + height, height: below }}>
          <div
            role="gridcell"
            aria-colspan={grid.columns.visible.length}
            style={{ width: grid.viewport.width }}
          >
            {grid.featureList.map(({ Below }, i) => Below && <Below key={i} grid={grid} row={row} />)}
          </div>
        </div>
      )}
    </>
  );
}

/** A row renders again only when it, its place, the columns in view or the grid's state have changed. */
export const GridRow = memo(RowView) as typeof RowView;
