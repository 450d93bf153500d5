import type { ReactNode } from 'react';
import { TableRoot, type AnyRow, type InfiniteTableProps } from './core/index.ts';

/** Shows the rows of the `DataSource` above it. It fills its parent. */
export function InfiniteTable<T>(props: InfiniteTableProps<T>): ReactNode {
  return <TableRoot tableProps={props as InfiniteTableProps<AnyRow>} />;
}

/** Shows the nodes of the `TreeDataSource` above it. */
export const TreeGrid: typeof InfiniteTable = InfiniteTable;
