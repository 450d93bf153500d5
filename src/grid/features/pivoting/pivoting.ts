import { getOwn } from '../../../../expressions/values/index.ts';
import { groupId } from '../../../engine/index.ts';
import {
  defineColumn,
  mergeColumns,
  type ColumnDefinition,
  type ColumnDefinitions,
  type InfiniteTablePropColumnGroups,
  type TablePart,
} from '../../core/index.ts';
import type { PivotState } from './pivot-state.ts';
import type { InfiniteTablePivotColumn, PivotingApi, PivotingCore, PivotingState } from './types.ts';

type Entry<T> = [id: string, column: InfiniteTablePivotColumn<T>];

/** A pivot column takes its look from its source, but not its identity or its place. */
const NOT_INHERITED = new Set<string>([
  'id',
  'name',
  'field',
  'valueGetter',
  'header',
  'columnGroup',
  'aggregateId',
  'defaultHiddenWhenGroupedBy',
  'rowspan',
  'renderSelectionCheckBox',
  'renderHeaderSelectionCheckBox',
] satisfies (keyof ColumnDefinition<unknown>)[]);

/** For each path of pivot keys, by its id, the position of the first column at or beneath it. */
function findFirstIndexes<T>(entries: Entry<T>[]): Map<string, number> {
  const firstIndexes = new Map<string, number>();
  for (const [index, [, { pivotGroupKeys }]] of entries.entries()) {
    for (let depth = pivotGroupKeys.length; depth >= 0; depth--) {
      const id = groupId(pivotGroupKeys.slice(0, depth));
      if (firstIndexes.has(id)) break;
      firstIndexes.set(id, index);
    }
  }
  return firstIndexes;
}

/** Replaces a grid's own columns with those of the pivot. */
export class Pivoting<T> implements TablePart<T> {
  private readonly grid: PivotingCore<T>;
  private readonly state: PivotState<T>;

  readonly api: PivotingApi<T> = { setPivotBy: (pivotBy) => this.state.pivotBy.set(pivotBy) };

  constructor(grid: PivotingCore<T>, state: PivotState<T>) {
    this.grid = grid;
    this.state = state;
  }

  /** The grid's own columns stay, hidden: filters and sorts may still name them. */
  hidesColumn(column: ColumnDefinition<T>): boolean {
    return !column.generated && Boolean(this.state.pivotBy.value);
  }

  getCellContext(): PivotingState<T> {
    return this.state.getState();
  }

  defineColumnGroups(): InfiniteTablePropColumnGroups | undefined {
    return this.grid.props.pivotColumnGroups ?? this.state.columns.pivotColumnGroups;
  }

  defineColumns(columns: ColumnDefinitions<T>): ColumnDefinitions<T> {
    const { props } = this.grid;
    const generated = this.state.pivotBy.value && (props.pivotColumns ?? this.state.columns.pivotColumns);
    if (!generated) return columns;
    const defined = this.arrange(Object.entries(generated)).map(([id, column]) => {
      const merged = mergeColumns<T, ColumnDefinition<T>>(this.getInheritedProps(column, columns), column, {
        generated: 'last',
        aggregateId: column.pivotAggregatorId,
      });
      return [id, defineColumn(id, merged, props.columnTypes)] as const;
    });
    return new Map([...columns, ...defined]);
  }

  /** What a pivot column takes from the column that it names, or else from the one that its reducer reads. */
  private getInheritedProps(
    column: InfiniteTablePivotColumn<T>,
    columns: ColumnDefinitions<T>,
  ): Partial<ColumnDefinition<T>> {
    const { inheritFromColumn = true, pivotAggregatorId: id } = column;
    const field = getOwn(this.grid.data.props.aggregationReducers, id)?.field;
    const isSource = (other: ColumnDefinition<T>): boolean =>
      !other.generated && (field === undefined ? other.id === id : other.field === field);
    const source =
      typeof inheritFromColumn === 'string'
        ? columns.get(inheritFromColumn)
        : inheritFromColumn && [...columns.values()].find(isSource);
    if (!source) return { dataType: 'number' };
    return Object.fromEntries(Object.entries(source).filter(([name]) => !NOT_INHERITED.has(name)));
  }

  /** The source puts each total after the columns that it sums. This drops totals, or moves them before. */
  private arrange(entries: Entry<T>[]): Entry<T>[] {
    if (!this.state.pivotBy.value?.length) return entries;
    const { pivotTotalColumnPosition = 'end', pivotGrandTotalColumnPosition = false } = this.grid.props;
    const firstIndexes = findFirstIndexes(entries);
    const ranked = entries.flatMap((entry, index) => {
      const [, { pivotTotalColumn, pivotGroupKeys: keys }] = entry;
      const position = keys.length > 0 ? pivotTotalColumnPosition : pivotGrandTotalColumnPosition;
      if (pivotTotalColumn && !position) return [];
      const isMoved = pivotTotalColumn && position === 'start';
      const rank = isMoved ? (firstIndexes.get(groupId(keys)) ?? index) : index;
      return [{ entry, rank, depth: keys.length }];
    });
    return ranked.sort((a, b) => a.rank - b.rank || a.depth - b.depth).map(({ entry }) => entry);
  }
}
