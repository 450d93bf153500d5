import type { ReactNode } from 'react';
import { SourceRoot, type AnyRow, type AnySourceProps, type DataSourceProps } from './core/index.ts';
import { FEATURES } from './features.ts';

/** Holds rows, and sorts, filters, groups and pivots them for the `InfiniteTable` inside it. */
export function DataSource<T>(props: DataSourceProps<T>): ReactNode {
  return <SourceRoot sourceProps={props as AnySourceProps<AnyRow>} features={FEATURES} />;
}
