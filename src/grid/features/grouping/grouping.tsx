import type { KeyboardEvent, MouseEvent } from 'react';
import type { Row } from '../../../engine/index.ts';
import {
  Expander,
  indent,
  isFromControl,
  showsGroupKey,
  type CellHit,
  type CellPart,
  type ColumnDefinition,
  type ColumnDefinitions,
  type GridColumn,
  type KeyVetoes,
  type RowLook,
  type TablePart,
} from '../../core/index.ts';
import type { Navigation } from '../navigation/index.ts';
import type { RowSelection } from '../row-selection/index.ts';
import { createGroupColumns } from './group-columns.ts';
import type { GroupState } from './group-state.ts';
import type {
  DataSourceGroupBy,
  GroupingApi,
  GroupingCellContext,
  GroupingCore,
  InfiniteTablePropGroupRenderStrategy,
} from './types.ts';

interface Dependencies<T> {
  navigation?: Navigation<T>;
  rowSelection?: RowSelection<T>;
}

/** Group columns and group rows. */
export class Grouping<T> implements TablePart<T> {
  readonly inputStage = 'expand';
  private readonly grid: GroupingCore<T>;
  private readonly state: GroupState<T>;
  private readonly features: Dependencies<T>;

  readonly api: GroupingApi<T> = {
    toggleGroupRow: (keys) => this.state.toggle(keys),
    expandGroupRow: (keys) => this.state.setOpen(keys, true),
    collapseGroupRow: (keys) => this.state.setOpen(keys, false),
    expandAllGroupRows: () => this.state.change((state) => state.expandAll()),
    collapseAllGroupRows: () => this.state.change((state) => state.collapseAll()),
    setGroupBy: (groupBy) => this.state.groupBy.set(groupBy),
  };

  readonly cellParts: CellPart<T>[] = [
    {
      name: 'groupIcon',
      position: 'expander',
      isUsedBy: (column) => Boolean(column.groupLevels ?? column.renderGroupIcon),
      indents: (column) => column.groupLevels !== undefined,
      getRenderer: (column, row) => column.renderGroupIcon ?? showsGroupKey(row, column),
      renderStock: ({ rowInfo: row, toggleCurrentGroupRow }, column) => {
        if (!showsGroupKey(row, column)) return null;
        const { strings } = this.grid;
        const open = this.canOpen(row) ? !row.collapsed : undefined;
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
    },
  ];

  constructor(grid: GroupingCore<T>, state: GroupState<T>, features: Dependencies<T>) {
    this.grid = grid;
    this.state = state;
    this.features = features;
  }

  private get strategy(): InfiniteTablePropGroupRenderStrategy {
    const { groupRenderStrategy, groupColumn } = this.grid.props;
    return groupRenderStrategy ?? (typeof groupColumn === 'object' ? 'single-column' : 'multi-column');
  }

  /** The levels whose keys a column shows: one under `multi-column`, and a list under `single-column`. */
  getLevelsShownBy(column: GridColumn<T>): DataSourceGroupBy<T> | DataSourceGroupBy<T>[] | undefined {
    const levels = column.groupLevels?.map((level) => this.state.levels[level]);
    return this.strategy === 'multi-column' ? levels?.[0] : levels;
  }

  defineColumns(columns: ColumnDefinitions<T>): ColumnDefinitions<T> {
    const reducers = this.state.reducers.value;
    const generated = createGroupColumns(this.grid, this.state, columns, this.strategy);
    if (this.strategy === 'single-column' && this.features.rowSelection?.mode === 'multi-row') {
      for (const column of generated) column.renderSelectionCheckBox ??= true;
    }
    const own = [...columns.values()]
      .filter(({ id }) => !generated.some((column) => column.id === id))
      .map((column) =>
        reducers ? { ...column, aggregateId: this.state.findAggregateId(column.id, column.field) } : column,
      );
    return new Map([...generated, ...own].map((column) => [column.id, column]));
  }

  hidesColumn(column: ColumnDefinition<T>): boolean {
    const { props, data, columns, rows } = this.grid;
    if (!data.isGrouped) return false;
    if (column.groupLevels) {
      return Boolean(props.hideEmptyGroupColumns) && column.groupLevels[0] >= Math.max(1, rows.openDepth);
    }
    const isGrouped = (name: unknown): boolean => this.state.levels.some(({ field }) => field === name);
    const rule = columns.visibility.isControlled ? undefined : column.defaultHiddenWhenGroupedBy;
    if ((props.hideColumnWhenGrouped || rule === true) && isGrouped(column.field)) return true;
    if (rule === '*') return true;
    return typeof rule === 'object' ? Object.keys(rule).some(isGrouped) : isGrouped(rule);
  }

  decorateRow(row: Row<T>, look: RowLook<T>): void {
    if (!row.dataSourceHasGrouping) return;
    const depth = row.groupKeys.length - (row.isGroupRow ? 1 : 0);
    if (row.isGroupRow) look.className += depth < 0 ? ' gs-total-row' : ' gs-group-row';
    if (depth < 0) return;
    look.attributes['aria-level'] = depth + 1;
    if (this.canOpen(row)) look.attributes['aria-expanded'] = !row.collapsed;
    if (this.strategy !== 'single-column' || depth === 0) return;
    look.cells.push((column, cell) => {
      if (column.groupLevels) indent(cell, depth);
    });
  }

  getCellContext(row: Row<T>, column: GridColumn<T>): GroupingCellContext<T> {
    const { toggle, levels } = this.state;
    return {
      groupBy: levels,
      rootGroupBy: levels,
      groupByForColumn: this.getLevelsShownBy(column),
      toggleGroupRow: toggle,
      toggleCurrentGroupRow: () => row.isGroupRow && toggle(row.groupKeys),
    };
  }

  onKeyDown(event: KeyboardEvent, vetoes: KeyVetoes): boolean {
    const { navigation } = this.features;
    const row = navigation?.activeRow;
    if (!navigation || !row?.isGroupRow || !this.canOpen(row) || vetoes.preventNavigation) return false;
    const open = navigation.opensBy(event, !row.collapsed);
    if (open !== undefined) this.state.setOpen(row.groupKeys, open);
    return open !== undefined;
  }

  onCellDoubleClick({ row, column }: CellHit<T>, event: MouseEvent): void {
    if (!row.isGroupRow || !this.canOpen(row) || !showsGroupKey(row, column)) return;
    // A column with a `render` of its own may mean to keep its groups shut.
    if (!column.render && !isFromControl(event)) this.state.toggle(row.groupKeys);
  }

  /** A pivot shows no leaves, so its last level has nothing to open. */
  private canOpen(row: Row<T>): boolean {
    const { groupBy, pivotBy } = this.grid.data.query;
    return row.isGroupRow && row.groupKeys.length > 0 && (!pivotBy || row.groupKeys.length < groupBy.length);
  }
}
