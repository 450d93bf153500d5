import { Fragment, type ReactNode } from 'react';
import type { GridColumn, TableRuntime } from '../contract/index.ts';

/** What features put at the end of the header of one column, or of a group of columns. */
export function HeaderEdge<T>({
  table,
  columns,
}: {
  table: TableRuntime<T>;
  columns: GridColumn<T>[];
}): ReactNode {
  return table.parts.all.map(
    (part, index) =>
      part.renderHeaderEdge && <Fragment key={index}>{part.renderHeaderEdge(columns)}</Fragment>,
  );
}
