import { groupId, type Path } from '../../../engine/index.ts';
import { defineColumn, mergeColumns, type Definitions } from '../../core/columns/define.ts';
import type { ColumnDefinition } from '../../core/columns/types.ts';
import { entryOf } from '../../core/props/same.ts';
import type { GridFeature } from '../../table/feature.ts';
import type { Grid } from '../../table/grid.ts';
import type { InfiniteTablePivotColumn, PivotingApi } from './types.ts';

type Entry<T> = [id: string, column: InfiniteTablePivotColumn<T>];

/** A pivot column takes its look from its source, but not its identity or its place. */
const NOT_INHERITED =
  /^(id|name|field|valueGetter|header|columnGroup|aggregateId|defaultHiddenWhenGroupedBy|rowspan|render(Header)?SelectionCheckBox)$/;

/** Replaces a grid's own columns with those of the pivot. */
export class Pivoting<T> implements GridFeature<T> {
  private readonly grid: Grid<T>;

  readonly api: PivotingApi<T> = { setPivotBy: (pivotBy) => this.grid.data.state.set('pivotBy', pivotBy) };

  constructor(grid: Grid<T>) {
    this.grid = grid;
  }

  /** The grid's own columns stay, hidden: filters and sorts may still name them. */
  hidesColumn(column: ColumnDefinition<T>): boolean {
    return !column.generated && !!this.grid.data.state.get('pivotBy');
  }

  defineColumns(columns: Definitions<T>): Definitions<T> {
    const { props, data } = this.grid;
    const generated = data.state.get('pivotBy') && (props.pivotColumns ?? data.pivot.columns.pivotColumns);
    if (!generated) return columns;
    const own = [...columns.values()].filter((column) => !column.generated);
    const lookOf = ({
      inheritFromColumn = true,
      pivotAggregatorId: id,
    }: InfiniteTablePivotColumn<T>): Partial<ColumnDefinition<T>> => {
      const field = entryOf(data.props.aggregationReducers, id)?.field;
      const isBound = (column: ColumnDefinition<T>): boolean =>
        field === undefined ? column.id === id : column.field === field;
      const source =
        typeof inheritFromColumn === 'string'
          ? columns.get(inheritFromColumn)
          : inheritFromColumn && own.find(isBound);
      return Object.fromEntries(
        Object.entries(source || { dataType: 'number' }).filter(([name]) => !NOT_INHERITED.test(name)),
      );
    };
    const defined = this.arrange(Object.entries(generated)).map(([id, column]) => {
      const merged = mergeColumns<T, ColumnDefinition<T>>(lookOf(column), column, {
        generated: 'pivot',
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
    if (!this.grid.data.state.get('pivotBy')!.length) return entries;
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
