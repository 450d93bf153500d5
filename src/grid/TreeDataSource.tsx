import type { ReactNode } from 'react';
import { SourceRoot, type AnyRow, type AnySourceProps, type TreeDataSourceProps } from './core/index.ts';
import { FEATURES } from './features.ts';
import { tree } from './features/tree/index.ts';

/** Holds nested rows for the `TreeGrid` inside it. */
export function TreeDataSource<T>(props: TreeDataSourceProps<T>): ReactNode {
  return <SourceRoot sourceProps={props as AnySourceProps<AnyRow>} features={[...FEATURES, tree]} />;
}
