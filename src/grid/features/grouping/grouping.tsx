import type { KeyboardEvent, MouseEvent } from 'react';
import type { Row } from '../../../engine/index.ts';
import { Expander, indent } from '../../core/cells/Expander.tsx';
import type { CellActions } from '../../core/cells/types.ts';
import type { Definitions } from '../../core/columns/define.ts';
import type { ColumnDefinition, GridColumn } from '../../core/columns/types.ts';
import type { KeyVetoes } from '../events/types.ts';
import type { CellHit, CellPart, GridFeature, RowLook } from '../../table/feature.ts';
import type { Grid } from '../../table/grid.ts';
import { isFromControl } from '../../table/input.ts';
import { groupColumns } from './group-columns.ts';
import { aggregateIdFor } from './query.ts';
import type { GroupingApi, InfiniteTablePropGroupRenderStrategy } from './types.ts';

/** Group columns and group rows. */
export class Grouping<T> implements GridFeature<T> {
  private readonly grid: Grid<T>;

  readonly api: GroupingApi<T> = {
    toggleGroupRow: (keys) => this.grid.data.groups.toggle(keys),
    expandGroupRow: (keys) => this.grid.data.groups.setOpen(keys, true),
    collapseGroupRow: (keys) => this.grid.data.groups.setOpen(keys, false),
    expandAllGroupRows: () => this.grid.data.groups.change((state) => state.expandAll()),
    collapseAllGroupRows: () => this.grid.data.groups.change((state) => state.collapseAll()),
    setGroupBy: (groupBy) => this.grid.data.state.set('groupBy', groupBy),
  };

  readonly cellPart: CellPart<T> = {
    name: 'groupIcon',
    renderer: (column, row) => column.renderGroupIcon ?? this.isOwnRow(column, row),
    stock: ({ rowInfo: row, toggleCurrentGroupRow }, column) => {
      if (!this.isOwnRow(column, row)) return null;
      const { strings } = this.grid;
      const open = this.opens(row) ? !row.collapsed : undefined;
      if (open === undefined && (row.groupNesting === 1 || this.strategy === 'multi-column')) return null;
      return (
        <Expander
          open={open}
          label={open ? strings.collapse : strings.expand}
          disabled={row.rowDisabled}
          onToggle={toggleCurrentGroupRow}
        />
      );
    },
  };

  constructor(grid: Grid<T>) {
    this.grid = grid;
  }

  get strategy(): InfiniteTablePropGroupRenderStrategy {
    const { groupRenderStrategy, groupColumn } = this.grid.props;
    return groupRenderStrategy ?? (typeof groupColumn === 'object' ? 'single-column' : 'multi-column');
  }

  defineColumns(columns: Definitions<T>): Definitions<T> {
    const reducers = this.grid.data.state.get('aggregationReducers');
    const generated = groupColumns(this.grid, columns, this.strategy);
    const own = [...columns.values()]
      .filter(({ id }) => !generated.some((column) => column.id === id))
      .map((column) =>
        reducers ? { ...column, aggregateId: aggregateIdFor(reducers, column.id, column.field) } : column,
      );
    return new Map([...generated, ...own].map((column) => [column.id, column]));
  }

  hidesColumn(column: ColumnDefinition<T>): boolean {
    const { props, data, state, rows } = this.grid;
    if (!data.groupBy.length) return false;
    if (column.groupLevels)
      return !!props.hideEmptyGroupColumns && column.groupLevels[0] >= Math.max(1, rows.openDepth);
    const isGrouped = (name: unknown): boolean => data.groupBy.some(({ field }) => field === name);
    const rule = state.isControlled('columnVisibility') ? undefined : column.defaultHiddenWhenGroupedBy;
    if ((props.hideColumnWhenGrouped || rule === true) && isGrouped(column.field)) return true;
    return rule === '*' || (typeof rule === 'object' ? Object.keys(rule).some(isGrouped) : isGrouped(rule));
  }

  decorateRow(row: Row<T>, look: RowLook<T>): void {
    if (!row.dataSourceHasGrouping) return;
    const depth = row.groupKeys!.length - (row.isGroupRow ? 1 : 0);
    if (row.isGroupRow) look.className += depth < 0 ? ' gs-total-row' : ' gs-group-row';
    if (depth < 0) return;
    look.attributes['aria-level'] = depth + 1;
    if (this.opens(row)) look.attributes['aria-expanded'] = !row.collapsed;
    if (this.strategy === 'single-column' && depth)
      look.cells.push((column, cell) => column.groupLevels && indent(cell, depth));
  }

  cellActions(row: Row<T>): Partial<CellActions> {
    const { toggle } = this.grid.data.groups;
    return { toggleGroupRow: toggle, toggleCurrentGroupRow: () => row.isGroupRow && toggle(row.groupKeys) };
  }

  onKeyDown(event: KeyboardEvent, vetoes: KeyVetoes): boolean {
    const { navigation } = this.grid.features;
    const row = navigation.activeRow;
    const open =
      row && this.opens(row) && !vetoes.preventNavigation
        ? navigation.opensBy(event, !row.collapsed)
        : undefined;
    if (open !== undefined) this.grid.data.groups.setOpen(row!.groupKeys!, open);
    return open !== undefined;
  }

  onCellDoubleClick({ row, column }: CellHit<T>, event: MouseEvent): void {
    // A column with a `render` of its own may mean to keep its groups shut.
    if (this.opens(row) && this.isOwnRow(column, row) && !column.render && !isFromControl(event))
      this.grid.data.groups.toggle(row.groupKeys!);
  }

  private isOwnRow(column: GridColumn<T>, row: Row<T>): boolean {
    return row.isGroupRow && !!column.groupLevels?.includes(row.groupKeys.length - 1);
  }

  /** A pivot shows no leaves, so its last level has nothing to open. */
  private opens(row: Row<T>): boolean {
    const { groupBy, query } = this.grid.data;
    return (
      row.isGroupRow && row.groupKeys.length > 0 && (!query.pivotBy || row.groupKeys.length < groupBy.length)
    );
  }
}
