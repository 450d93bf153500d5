import { Memo } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import type { SourceCore, SourcePart } from '../../core/index.ts';
import { RowDisabledState } from './row-disabled-state.ts';
import type { DisabledRowsApi, RowDisabledStateObject } from './types.ts';

const ALL_ENABLED: RowDisabledStateObject = { enabledRows: true, disabledRows: [] };

/** Which rows of a data source are disabled. */
export class DisabledRows<T> implements SourcePart<T> {
  private readonly givenState;
  private readonly source: SourceCore<T>;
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
      const row = this.source.api.getRowInfoByIndex(index);
      if (row) this.api.setRowEnabled(row.id, enabled);
    },
    isRowDisabled: (id) => {
      const { props, api } = this.source;
      if (props.isRowDisabled) return api.getRowInfoByPrimaryKey(id)?.rowDisabled ?? false;
      return this.state?.isRowDisabled(id) ?? false;
    },
    isRowDisabledAt: (index) => this.source.api.getRowInfoByIndex(index)?.rowDisabled ?? false,
  };

  constructor(source: SourceCore<T>) {
    this.source = source;
    this.givenState = source.control(
      'rowDisabledState',
      'defaultRowDisabledState',
      'onRowDisabledStateChange',
    );
  }

  private get state(): RowDisabledState | undefined {
    const given = this.givenState.value;
    return this.memo.get([given], () => given && new RowDisabledState(given));
  }

  /** Whether any row may be disabled. If none is, rows can be listed without making their row objects. */
  get isInUse(): boolean {
    return this.getAnnotationInputs().some(Boolean);
  }

  getAnnotationInputs(): unknown[] {
    return [this.state, this.source.props.isRowDisabled];
  }

  annotate(row: Row<T>): void {
    if (!row.selfLoaded) return;
    try {
      row.rowDisabled = Boolean(this.source.props.isRowDisabled?.(row) ?? this.state?.isRowDisabled(row.id));
    } catch {
      // If the host's function throws, it is safer not to let the user act on the row.
      row.rowDisabled = true;
    }
  }

  private report(next: RowDisabledState): void {
    if (!this.source.props.isRowDisabled) this.givenState.set(next);
  }
}
