import type { Row } from '../../../engine/index.ts';
import {
  defineColumn,
  getColumnLabel,
  getDataValue,
  mergeColumns,
  showsGroupKey,
  type ColumnDefinition,
  type ColumnDefinitions,
} from '../../core/index.ts';
import type { GroupState } from './group-state.ts';
import type {
  GroupingCore,
  InfiniteTableGroupColumnBase,
  InfiniteTablePropGroupRenderStrategy,
} from './types.ts';

function readGroupCell<T>(row: Row<T>, column: ColumnDefinition<T>): unknown {
  if (!row.isGroupRow) return getDataValue(row.data, column) ?? null;
  return showsGroupKey(row, column) ? row.value : null;
}

/** The generated columns that show the groups' keys: one for all levels, or one for each. */
export function createGroupColumns<T>(
  grid: GroupingCore<T>,
  groups: GroupState<T>,
  columns: ColumnDefinitions<T>,
  strategy: InfiniteTablePropGroupRenderStrategy,
): ColumnDefinition<T>[] {
  const groupBy = groups.levels;
  const { groupColumn, columnTypes } = grid.props;
  const findColumn = (field?: string): ColumnDefinition<T> | undefined => {
    if (field === undefined) return undefined;
    return [...columns.values()].find((column) => column.field === field) ?? columns.get(field);
  };
  const sources = groupBy.map(({ field }) => findColumn(field));
  const getLevelName = (level: number): string =>
    sources[level] ? getColumnLabel(sources[level]) : groupBy[level].field;

  const generate = (
    id: string,
    groupLevels: number[],
    own?: InfiniteTableGroupColumnBase<T>,
  ): ColumnDefinition<T> => {
    const forColumn = strategy === 'multi-column' && {
      groupByForColumn: groupBy[groupLevels[0]],
      groupIndexForColumn: groupLevels[0],
    };
    const options = { groupBy, groupCount: groupBy.length, groupRenderStrategy: strategy, ...forColumn };
    const shared = typeof groupColumn === 'function' ? groupColumn(options, groups.toggle) : groupColumn;
    const given = mergeColumns<T, InfiniteTableGroupColumnBase<T>>(own, shared);
    const inheritsFrom = [...sources, findColumn(given.field)];
    const header =
      strategy === 'single-column' ? grid.strings.group : grid.strings.groupBy(getLevelName(groupLevels[0]));
    // An id in a `groupColumn` object cannot name several columns.
    const isShared = strategy === 'multi-column' && typeof groupColumn === 'object' && groupBy.length > 1;
    const column = {
      header,
      ...given,
      generated: 'first' as const,
      groupLevels,
      inheritsFrom,
      readCell: readGroupCell,
    };
    return defineColumn<T>((isShared ? own?.id : given.id) ?? id, column, columnTypes);
  };

  if (!groupBy.length) return [];
  if (strategy === 'single-column') return [generate('group-by', [...groupBy.keys()])];
  return groupBy.map(({ field, column }, level) => generate(`group-by-${field}`, [level], column));
}
