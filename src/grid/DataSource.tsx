import type { ReactNode } from 'react';
import {
  SourceRoot,
  type AnyRow,
  type AnySourceProps,
  type DataSourceProps,
  type TreeDataSourceProps,
} from './core/index.ts';
import { FEATURES } from './features.ts';
import { tree } from './features/tree/index.ts';

/** Holds rows, and sorts, filters, groups and pivots them for the `InfiniteTable` inside it. */
export function DataSource<T>(props: DataSourceProps<T>): ReactNode {
  return <SourceRoot sourceProps={props as AnySourceProps<AnyRow>} features={FEATURES} />;
}

/** Holds nested rows for the `TreeGrid` inside it. */
export function TreeDataSource<T>(props: TreeDataSourceProps<T>): ReactNode {
  return <SourceRoot sourceProps={props as AnySourceProps<AnyRow>} features={[...FEATURES, tree]} />;
}
