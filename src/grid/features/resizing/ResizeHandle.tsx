import type { ReactNode } from 'react';
import type { GridColumn } from '../../core/index.ts';
import type { Resizing } from './resizing.tsx';

/** The edge of a header, for the pointer. The keyboard resizes from the header itself. */
export function ResizeHandle<T>({
  resizing,
  columns,
}: {
  resizing: Resizing<T>;
  columns: GridColumn<T>[];
}): ReactNode {
  if (!columns.some((column) => resizing.isResizable(column))) return null;
  return (
    <div
      className="gs-resize gs-control"
      aria-hidden="true"
      onPointerDown={(event) => event.button === 0 && resizing.startDrag(columns, event)}
      onDoubleClick={() => resizing.api.autoSizeColumns(columns.map(({ id }) => id))}
    />
  );
}
