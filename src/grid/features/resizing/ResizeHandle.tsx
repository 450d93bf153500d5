import type { ReactNode } from 'react';
import type { GridColumn } from '../../core/columns/types.ts';
import type { Grid } from '../../table/grid.ts';

/** The edge of a header, for the pointer. The keyboard resizes from the header itself. */
export function ResizeHandle<T>({ grid, columns }: { grid: Grid<T>; columns: GridColumn<T>[] }): ReactNode {
  const { resizing } = grid.features;
  if (!columns.some((column) => resizing.isResizable(column))) return null;
  return (
    <div
      className="gs-resize gs-control"
      aria-hidden="true"
      onPointerDown={(event) => event.button === 0 && resizing.start(columns, event)}
      onDoubleClick={() => grid.api.autoSizeColumns(columns.map(({ id }) => id))}
    />
  );
}
