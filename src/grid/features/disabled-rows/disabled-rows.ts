import type { Row } from '../../../engine/index.ts';
import type { DataModel } from '../../core/data/data-model.ts';
import { Memo } from '../../core/props/same.ts';
import { RowDisabledState } from './row-disabled-state.ts';
import type { DisabledRowsApi, RowDisabledStateObject } from './types.ts';

const ALL_ENABLED: RowDisabledStateObject = { enabledRows: true, disabledRows: [] };

/** Which rows of a data source are disabled. */
export class DisabledRows<T> {
  private readonly model: DataModel<T>;
  private readonly memo = new Memo<RowDisabledState | undefined>();

  readonly api: DisabledRowsApi = {
    enableAllRows: () => this.report(new RowDisabledState(ALL_ENABLED)),
    disableAllRows: () => this.report(new RowDisabledState({ enabledRows: [], disabledRows: true })),
    setRowEnabled: (id, enabled) => {
      const next = new RowDisabledState(this.state ?? ALL_ENABLED);
      next.setRowEnabled(id, enabled);
      this.report(next);
    },
    setRowEnabledAt: (index, enabled) => {
      const row = this.model.api.getRowInfoByIndex(index);
      if (row) this.api.setRowEnabled(row.id, enabled);
    },
    isRowDisabled: (id) =>
      !!(this.model.props.isRowDisabled
        ? this.model.api.getRowInfoByPrimaryKey(id)?.rowDisabled
        : this.state?.isRowDisabled(id)),
    isRowDisabledAt: (index) => !!this.model.api.getRowInfoByIndex(index)?.rowDisabled,
  };

  constructor(model: DataModel<T>) {
    this.model = model;
  }

  private get state(): RowDisabledState | undefined {
    const given = this.model.state.get('rowDisabledState');
    return this.memo.get([given], () => given && new RowDisabledState(given));
  }

  /** What `annotate` depends on. */
  get inputs(): unknown[] {
    return [this.state, this.model.props.isRowDisabled];
  }

  annotate(row: Row<T>): void {
    if (!row.selfLoaded) return;
    try {
      row.rowDisabled = !!(this.model.props.isRowDisabled?.(row) ?? this.state?.isRowDisabled(row.id));
    } catch {
      // Where the host cannot say, the row is safer left alone.
      row.rowDisabled = true;
    }
  }

  private report(next: RowDisabledState): void {
    if (!this.model.props.isRowDisabled) this.model.state.set('rowDisabledState', next);
  }
}
