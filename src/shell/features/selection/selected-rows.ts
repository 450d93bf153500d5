import { isDeepEqual } from '../../../../expressions/values/index.ts';
import { Signal } from '../../../base/index.ts';
import type { DataSourceRowChange, InfiniteTableRowSelectionApi } from '../../../grid/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { Host } from '../../core/services/host.ts';
import type { Services } from '../../core/services/services.ts';
import type { SelectionProps } from './types.ts';

/** A selection of rows or of nodes, as the data source reports it. */
export interface SelectionValue {
  defaultSelection: boolean;
  selectedRows?: unknown[];
  selectedPaths?: unknown[][];
}

export const NOTHING_SELECTED: SelectionValue = { defaultSelection: false };

export const isEmpty = ({ defaultSelection, selectedRows, selectedPaths }: SelectionValue): boolean =>
  !defaultSelection && !selectedRows?.length && !selectedPaths?.length;

/** Follows the selected rows, which the data source holds, and tells the host when they differ. */
export class SelectedRows {
  readonly value = new Signal(NOTHING_SELECTED);
  private readonly services: Services<'store' | 'dataSource' | 'notifier'> & { host: Host<SelectionProps> };
  private reportedKeys: unknown[] = [];
  /** The keys that the host gave before there were any rows. */
  private waitingKeys?: readonly unknown[];

  constructor(services: SelectedRows['services']) {
    this.services = services;
  }

  private get api(): InfiniteTableRowSelectionApi {
    return this.services.dataSource.api.rowSelectionApi;
  }

  getKeys(): unknown[] {
    return this.api.getAllSelectedPrimaryKeys();
  }

  setKeys(keys: readonly unknown[]): void {
    const { api, isLazy } = this.services.dataSource;
    const mustWait = !isLazy && keys.length > 0 && api.getOriginalDataArray().length === 0;
    this.api.setSelectedPrimaryKeys(
      isLazy ? keys : keys.filter((key) => api.getDataByPrimaryKey(key) !== null),
    );
    this.waitingKeys = mustWait ? [...keys] : undefined;
  }

  /** A server's group, or all of its rows, stand for rows that may not have loaded. */
  get isComplete(): boolean {
    const { defaultSelection, selectedRows = [] } = this.value.get();
    return !this.services.dataSource.isLazy || (!defaultSelection && !selectedRows.some(Array.isArray));
  }

  readonly onChange = (value: SelectionValue): void => {
    this.value.set(value);
    const { selectedRows = [] } = value;
    const depth = this.services.store.view.groupBy.length;
    const isLeafPath = (entry: unknown): entry is unknown[] => Array.isArray(entry) && entry.length > depth;
    const namesOnlyLeaves = selectedRows.every((entry) => !Array.isArray(entry) || isLeafPath(entry));
    // A server's row is named by the path of its groups, which another grouping would not know.
    if (!value.defaultSelection && namesOnlyLeaves && selectedRows.some(isLeafPath)) {
      const keys = selectedRows.map((entry) => (isLeafPath(entry) ? entry.at(-1) : entry));
      this.api.setSelectedPrimaryKeys(keys);
    } else {
      this.report();
    }
  };

  onRowsLoaded(): void {
    if (this.waitingKeys) this.setKeys(this.waitingKeys);
  }

  /** A row that arrives after "select all" is not one that the user chose. */
  onRowChanges(changes: DataSourceRowChange<RowData>[]): void {
    if (changes.every(({ type }) => type === 'update')) return;
    const added = changes.filter(({ type }) => type === 'insert').map(({ primaryKey }) => primaryKey);
    // Changes may be applied for a read during a render, when the host must not be called.
    queueMicrotask(() => {
      const unwanted = this.value.get().defaultSelection ? added : [];
      if (unwanted.length > 0) this.api.setRowsSelected(unwanted, false);
      else this.report();
    });
  }

  private report(): void {
    const { host, notifier } = this.services;
    const { onRowSelectionChange } = host.props;
    if (!onRowSelectionChange) return;
    const keys = this.getKeys();
    if (isDeepEqual(keys, this.reportedKeys)) return;
    this.reportedKeys = keys;
    notifier.attempt(() => onRowSelectionChange({ primaryKeys: [...keys] }));
  }
}
