import type { KeyboardEvent } from 'react';
import type { Row } from '../../../engine/index.ts';
import { Expander } from '../../core/cells/Expander.tsx';
import type { CellActions } from '../../core/cells/types.ts';
import type { DataModel } from '../../core/data/data-model.ts';
import { rowKey } from '../../core/data/row-identity.ts';
import type { KeyVetoes } from '../events/types.ts';
import { Memo } from '../../core/props/same.ts';
import type { CellPart, GridFeature, RowLook, RowSizing } from '../../table/feature.ts';
import type { Grid } from '../../table/grid.ts';
import { RowDetailState } from './row-detail-state.ts';
import { RowDetail } from './RowDetail.tsx';
import type { InfiniteTableRowDetailApi, RowDetailStateObject } from './types.ts';

const DEFAULT_HEIGHT = 300;
const ALL_CLOSED: RowDetailStateObject = { expandedRows: [], collapsedRows: true };

/** What opens below a row. */
export class Details<T> implements GridFeature<T> {
  readonly Below = RowDetail<T>;
  private readonly grid: Grid<T>;
  private readonly memo = new Memo<RowDetailState>();
  /** The data models of details, the least recently opened first. */
  private readonly kept = new Map<unknown, DataModel<unknown>[]>();

  readonly api: InfiniteTableRowDetailApi = {
    expandAllDetails: () => this.report(new RowDetailState({ expandedRows: true, collapsedRows: [] })),
    collapseAllDetails: () => this.report(new RowDetailState(ALL_CLOSED)),
    expandRowDetail: (id) => this.setOpen(id, true),
    collapseRowDetail: (id) => this.setOpen(id, false),
    toggleRowDetail: (id) => this.setOpen(id, !this.api.isRowDetailExpanded(id)),
    isRowDetailExpanded: (id) => {
      const row = this.grid.props.isRowDetailExpanded && this.grid.data.api.getRowInfoByPrimaryKey(id);
      return row ? this.isOpen(row) : this.state.isRowDetailsExpanded(id);
    },
    isRowDetailCollapsed: (id) => !this.api.isRowDetailExpanded(id),
  };

  readonly cellPart: CellPart<T> = {
    name: 'rowDetailsIcon',
    renderer: (column, row) => this.isOn && !row.isGroupRow && column.renderRowDetailIcon,
    stock: ({ rowInfo: row, toggleCurrentRowDetails }) => {
      const open = this.isEnabled(row) ? this.isOpen(row) : undefined;
      const { hideDetails, showDetails } = this.grid.strings;
      return (
        <Expander
          open={open}
          label={open ? hideDetails : showDetails}
          disabled={row.rowDisabled}
          onToggle={toggleCurrentRowDetails}
        />
      );
    },
  };

  constructor(grid: Grid<T>) {
    this.grid = grid;
  }

  private get isOn(): boolean {
    const { rowDetailRenderer, components, wrapRowsHorizontally } = this.grid.props;
    return !!(rowDetailRenderer ?? components?.RowDetail) && !wrapRowsHorizontally;
  }

  private get state(): RowDetailState {
    const given = this.grid.state.get('rowDetailState') ?? ALL_CLOSED;
    return this.memo.get([given], () => new RowDetailState(given));
  }

  keptFor(row: Row<T>): DataModel<unknown>[] | undefined {
    const { rowDetailCache: limit } = this.grid.props;
    if (!limit) return undefined;
    const key = rowKey(row);
    const models = this.kept.get(key) ?? [];
    this.kept.delete(key);
    this.kept.set(key, models);
    for (const oldest of this.kept.keys())
      if (limit !== true && this.kept.size > limit) this.kept.delete(oldest);
    return models;
  }

  rowSizing(): RowSizing<T> | undefined {
    const { props, viewport } = this.grid;
    const { rowDetailHeight: height } = props;
    if (!this.isOn) return undefined;
    const usual = viewport.pixels(typeof height === 'function' ? undefined : height, DEFAULT_HEIGHT);
    return {
      // No primary key is a symbol, so this reads the norm.
      usualBelow: this.state.isRowDetailsExpanded(Symbol.iterator) ? usual : 0,
      size: (row, size) => {
        if (this.isEnabled(row) && this.isOpen(row))
          size.below += typeof height === 'function' ? viewport.pixels(height(row), usual) : usual;
      },
    };
  }

  /** The cell with the icon renders again when its detail opens or closes, and says which it is. */
  decorateRow(row: Row<T>, look: RowLook<T>): void {
    if (!this.isOn || !this.isEnabled(row)) return;
    look.cells.push((column, cell) => {
      if (column.renderRowDetailIcon)
        cell.attributes = { ...cell.attributes, 'aria-expanded': this.isOpen(row) };
    });
  }

  cellActions(row: Row<T>): Partial<CellActions> {
    return { toggleCurrentRowDetails: () => this.isEnabled(row) && this.setOpen(row.id, !this.isOpen(row)) };
  }

  /** Enter, where it does not edit, and Alt+Enter. */
  onKeyDown(event: KeyboardEvent, vetoes: KeyVetoes): boolean {
    const { navigation } = this.grid.features;
    const row = this.isOn && !vetoes.preventNavigation ? navigation.activeRow : undefined;
    if (!row || !this.isEnabled(row)) return false;
    const open = event.key === 'Enter' ? !this.isOpen(row) : navigation.opensBy(event, this.isOpen(row));
    if (open !== undefined) this.setOpen(row.id, open);
    return open !== undefined;
  }

  private isEnabled(row: Row<T>): boolean {
    return !row.isGroupRow && (this.grid.props.isRowDetailEnabled?.(row) ?? true);
  }

  private isOpen(row: Row<T>): boolean {
    return this.grid.props.isRowDetailExpanded?.(row) ?? this.state.isRowDetailsExpanded(row.id);
  }

  private setOpen(id: unknown, open: boolean): void {
    if (this.api.isRowDetailExpanded(id) === open) return;
    const next = new RowDetailState(this.state);
    if (open) next.expandRowDetails(id);
    else next.collapseRowDetails(id);
    this.report(next, open ? id : null, open ? null : id);
  }

  private report(state: RowDetailState, expandRow: unknown = null, collapseRow: unknown = null): void {
    this.grid.state.set('rowDetailState', state, { expandRow, collapseRow });
  }
}
