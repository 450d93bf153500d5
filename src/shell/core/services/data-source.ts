import type { DataSourceApi } from '../../../grid/index.ts';
import type { RowData, SourceProps } from './grid-types.ts';
import type { Host } from './host.ts';
import { SourceLink } from './source-link.ts';

/** The rows of one shell. They are there with or without `Adaptable.UI`. */
export interface ShellDataSource {
  readonly api: DataSourceApi<RowData>;
  /** What the `DataSource` last committed with, after all features. */
  readonly props: SourceProps;
  /** The field that is unique in each row. */
  readonly primaryKey: string;
  /** Whether a server holds the rows, so that only some are loaded. A component reads `useIsLazy` instead. */
  readonly isLazy: boolean;
  readonly keyOf: (data: RowData) => unknown;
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
    keyOf: (data) => data[host.props.primaryKey],
  };
}
