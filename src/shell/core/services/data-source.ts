import { readChildren, walkTree } from '../../../base/index.ts';
import type { DataSourceApi } from '../../../grid/index.ts';
import type { RowData, SourceProps } from './grid-types.ts';
import type { Host } from './host.ts';
import type { SourceLink } from './source-link.ts';

/** The rows of one shell. They are there with or without `Adaptable.UI`. */
export interface ShellDataSource {
  readonly api: DataSourceApi<RowData>;
  /** What the `DataSource` last committed with, after all features. */
  readonly props: SourceProps;
  /** The field that is unique in each row. */
  readonly primaryKey: string;
  /** Whether a server holds the rows, so that only some are loaded. A component reads `useIsLazy` instead. */
  readonly isLazy: boolean;
  /** Whether the rows are the nodes of a tree. */
  readonly isTree: boolean;
  readonly keyOf: (data: RowData) => unknown;
  /** Whether a row is a node that has children. */
  isParent(data: RowData): boolean;
  /** All rows in source order, whatever the filters. In a tree, these are the nodes at every depth. */
  getAllRows(): readonly RowData[];
  /** As `getAllRows`, without the parents of a tree. These are the rows that totals add up. */
  getLeaves(): readonly RowData[];
}

/** The nodes of a tree, or only its leaves. Without a `nodesKey` it returns `roots`. */
export function flattenRows(
  roots: readonly RowData[],
  nodesKey: string | undefined,
  kind: 'all' | 'leaves',
): readonly RowData[] {
  if (!nodesKey) return roots;
  const rows: RowData[] = [];
  walkTree(
    roots,
    (node) => readChildren(node, nodesKey, true),
    (node, _depth, isParent) => {
      if (kind === 'all' || !isParent) rows.push(node);
    },
  );
  return rows;
}

export function createShellDataSource(host: Host, link: SourceLink): ShellDataSource {
  return {
    get api() {
      if (!link.api) throw new Error('The rows are not there yet. Wait for onReady.');
      return link.api;
    },
    get props() {
      return link.committed.props;
    },
    get primaryKey() {
      return host.props.primaryKey;
    },
    get isLazy() {
      return !!host.props.lazyLoad;
    },
    get isTree() {
      return !!host.props.nodesKey;
    },
    isParent(data) {
      const { nodesKey } = host.props;
      return !!nodesKey && readChildren(data, nodesKey, true) !== undefined;
    },
    getAllRows() {
      return flattenRows(this.api.getOriginalDataArray(), host.props.nodesKey, 'all');
    },
    getLeaves() {
      return flattenRows(this.api.getOriginalDataArray(), host.props.nodesKey, 'leaves');
    },
    keyOf: (data) => data[host.props.primaryKey],
  };
}
