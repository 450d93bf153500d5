import { getOwn } from '../../../../expressions/values/index.ts';
import { groupId, type Path } from '../../../engine/index.ts';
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
    return !column.generated && !!this.state.pivotBy.value;
  }

  getCellContext(): PivotingState<T> {
    return this.state.getState();
  }

  defineColumnGroups(): InfiniteTablePropColumnGroups | undefined {
    return this.grid.props.pivotColumnGroups ?? this.state.columns.pivotColumnGroups;
  }

  defineColumns(columns: ColumnDefinitions<T>): ColumnDefinitions<T> {
    const { props, data } = this.grid;
    const generated = this.state.pivotBy.value && (props.pivotColumns ?? this.state.columns.pivotColumns);
    if (!generated) return columns;
    const own = [...columns.values()].filter((column) => !column.generated);
    const lookOf = ({
      inheritFromColumn = true,
      pivotAggregatorId: id,
    }: InfiniteTablePivotColumn<T>): Partial<ColumnDefinition<T>> => {
      const field = getOwn(data.props.aggregationReducers, id)?.field;
      const isBound = (column: ColumnDefinition<T>): boolean =>
        field === undefined ? column.id === id : column.field === field;
      const source =
        typeof inheritFromColumn === 'string'
          ? columns.get(inheritFromColumn)
          : inheritFromColumn && own.find(isBound);
      return Object.fromEntries(
        Object.entries(source || { dataType: 'number' }).filter(([name]) => !NOT_INHERITED.has(name)),
      );
    };
    const defined = this.arrange(Object.entries(generated)).map(([id, column]) => {
      const merged = mergeColumns<T, ColumnDefinition<T>>(lookOf(column), column, {
        generated: 'last',
        aggregateId: column.pivotAggregatorId,
      });
      return [id, defineColumn(id, merged, props.columnTypes)] as const;
    });
    return new Map([...columns, ...defined]);
  }

  /** The source puts each total after the columns that it sums. This drops totals, or moves them before. */
  private arrange(entries: Entry<T>[]): Entry<T>[] {
    const { pivotTotalColumnPosition: totals = 'end', pivotGrandTotalColumnPosition: grand = false } =
      this.grid.props;
    if (!this.state.pivotBy.value!.length) return entries;
    const positionOf = ({ pivotTotalColumn, pivotGroupKeys }: InfiniteTablePivotColumn<T>): unknown =>
      !pivotTotalColumn || (pivotGroupKeys.length ? totals : grand);
    const firstUnder = new Map<string, number>();
    const note = (keys: Path, index: number): void => {
      if (firstUnder.has(groupId(keys))) return;
      firstUnder.set(groupId(keys), index);
      if (keys.length) note(keys.slice(0, -1), index);
    };
    entries.forEach(([, column], index) => note(column.pivotGroupKeys, index));
    return entries
      .map((entry, index) => ({
        entry,
        at: positionOf(entry[1]) === 'start' ? firstUnder.get(groupId(entry[1].pivotGroupKeys))! : index,
      }))
      .filter(({ entry }) => positionOf(entry[1]))
      .sort((a, b) => a.at - b.at || a.entry[1].pivotGroupKeys.length - b.entry[1].pivotGroupKeys.length)
      .map(({ entry }) => entry);
  }
}
