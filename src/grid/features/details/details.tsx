import type { KeyboardEvent, ReactNode } from 'react';
import { Memo } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import {
  Expander,
  rowKey,
  type CellPart,
  type KeyVetoes,
  type RowLook,
  type RowSizing,
  type TablePart,
} from '../../core/index.ts';
import type { Navigation } from '../navigation/index.ts';
import { RowDetailState } from './row-detail-state.ts';
import { RowDetail } from './RowDetail.tsx';
import type { DetailsCore, InfiniteTableRowDetailApi, RowDetailStateObject } from './types.ts';

const DEFAULT_HEIGHT = 300;
const ALL_CLOSED: RowDetailStateObject = { expandedRows: [], collapsedRows: true };

/** What opens below a row. */
export class Details<T> implements TablePart<T> {
  private readonly givenState;
  private readonly grid: DetailsCore<T>;
  private readonly features: { navigation?: Navigation<T> };
  private readonly memo = new Memo<RowDetailState>();
  /** The data models of details, the least recently opened first. */
  private readonly kept = new Map<unknown, object[]>();

  private readonly detailApi: InfiniteTableRowDetailApi = {
    expandAllDetails: () => this.report(new RowDetailState({ expandedRows: true, collapsedRows: [] })),
    collapseAllDetails: () => this.report(new RowDetailState(ALL_CLOSED)),
    expandRowDetail: (id) => this.setOpen(id, true),
    collapseRowDetail: (id) => this.setOpen(id, false),
    toggleRowDetail: (id) => this.setOpen(id, !this.detailApi.isRowDetailExpanded(id)),
    isRowDetailExpanded: (id) => {
      const row = this.grid.props.isRowDetailExpanded && this.grid.data.api.getRowInfoByPrimaryKey(id);
      return row ? this.isOpen(row) : this.state.isRowDetailsExpanded(id);
    },
    isRowDetailCollapsed: (id) => !this.detailApi.isRowDetailExpanded(id),
  };

  readonly api = { rowDetailApi: this.detailApi };

  readonly cellParts: CellPart<T>[] = [
    {
      name: 'rowDetailsIcon',
      position: 'action',
      isUsedBy: (column) => Boolean(column.renderRowDetailIcon),
      getRenderer: (column, row) => this.isInUse && !row.isGroupRow && column.renderRowDetailIcon,
      renderStock: ({ rowInfo: row, toggleCurrentRowDetails }) => {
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
    },
  ];

  constructor(grid: DetailsCore<T>, features: { navigation?: Navigation<T> }) {
    this.grid = grid;
    this.features = features;
    this.givenState = grid.control('rowDetailState', 'defaultRowDetailState', 'onRowDetailStateChange');
  }

  private get isInUse(): boolean {
    const { rowDetailRenderer, components } = this.grid.props;
    return Boolean(rowDetailRenderer ?? components?.RowDetail) && !this.grid.viewport.isPaged;
  }

  private get state(): RowDetailState {
    const given = this.givenState.value ?? ALL_CLOSED;
    return this.memo.get([given], () => new RowDetailState(given));
  }

  /** Returns the list that keeps the data models of a row's detail, and drops the oldest lists past the cache's limit. */
  getKeptModels(row: Row<T>): object[] | undefined {
    const { rowDetailCache: limit } = this.grid.props;
    if (!limit) return undefined;
    const key = rowKey(row);
    const models = this.kept.get(key) ?? [];
    this.kept.delete(key);
    this.kept.set(key, models);
    for (const oldest of this.kept.keys()) {
      if (limit !== true && this.kept.size > limit) this.kept.delete(oldest);
    }
    return models;
  }

  getRowSizing(): RowSizing<T> | undefined {
    const { props, viewport } = this.grid;
    const { rowDetailHeight: height } = props;
    if (!this.isInUse) return undefined;
    const usual = viewport.toPixels(typeof height === 'function' ? undefined : height, DEFAULT_HEIGHT);
    return {
      // No primary key is a symbol, so this reads whether details are open by default.
      usualBelow: this.state.isRowDetailsExpanded(Symbol.iterator) ? usual : 0,
      size: (row, size) => {
        if (!this.isEnabled(row) || !this.isOpen(row)) return;
        size.below += typeof height === 'function' ? viewport.toPixels(height(row), usual) : usual;
      },
    };
  }

  /** The cell with the icon renders again when its detail opens or closes, and says which it is. */
  decorateRow(row: Row<T>, look: RowLook<T>): void {
    if (!this.isInUse || !this.isEnabled(row)) return;
    look.cells.push((column, cell) => {
      if (column.renderRowDetailIcon) {
        cell.attributes = { ...cell.attributes, 'aria-expanded': this.isOpen(row) };
      }
    });
  }

  renderBelowRow(row: Row<T>): ReactNode {
    return <RowDetail grid={this.grid} details={this} row={row} />;
  }

  getCellContext(row: Row<T>) {
    return { toggleCurrentRowDetails: () => this.isEnabled(row) && this.setOpen(row.id, !this.isOpen(row)) };
  }

  /** Enter, where it does not edit, and Alt+Enter. */
  onKeyDown(event: KeyboardEvent, vetoes: KeyVetoes): boolean {
    const { navigation } = this.features;
    const row = this.isInUse && !vetoes.preventNavigation ? navigation?.activeRow : undefined;
    if (!navigation || !row || !this.isEnabled(row)) return false;
    const open =
      event.key === 'Enter' && event.altKey ? !this.isOpen(row) : navigation.opensBy(event, this.isOpen(row));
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
    if (this.detailApi.isRowDetailExpanded(id) === open) return;
    const next = new RowDetailState(this.state);
    if (open) next.expandRowDetails(id);
    else next.collapseRowDetails(id);
    this.report(next, open ? id : null, open ? null : id);
  }

  private report(state: RowDetailState, expandRow: unknown = null, collapseRow: unknown = null): void {
    this.givenState.set(state, { expandRow, collapseRow });
  }
}
