import { toText } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn, ResolvedView } from '../../../../state/index.ts';
import type { InfiniteTableCellParams } from '../../../grid/index.ts';
import type { Shell } from '../../core/shell.ts';

export const searchTextOf = (shell: Shell): string => shell.state.quickSearch.searchText?.trim() ?? '';

/** The columns whose values are on show: as cells, as groups or as a pivot's headers. */
export function searchedColumns({ columns, columnsById, groupBy, pivot }: ResolvedView): ResolvedColumn[] {
  const shown = columns.filter((column) => column.kind === 'data' && column.visible);
  const ids = [...groupBy, ...[...shown, ...(pivot?.columns ?? [])].map(({ id }) => id)];
  return [...new Set(ids)].map((id) => columnsById[id]);
}

/** Reads the text that a column shows for a row, format included. A cell that fails shows none. */
export function textReader(shell: Shell, column: ResolvedColumn): (data: unknown) => string {
  const read = shell.columns.reader(column.id);
  const { valueFormatter } = shell.gridColumnOf(column);
  return (data) => {
    try {
      const value = read(data);
      if (!valueFormatter) return toText(value, column.dataType);
      const rowInfo = { id: shell.keyOf(data), data, isGroupRow: false };
      const shown = valueFormatter({
        value,
        rawValue: value,
        data,
        isGroupRow: false,
        rowInfo,
        column,
      } as unknown as InfiniteTableCellParams<any>);
      return toText(shown, column.dataType);
    } catch {
      return '';
    }
  };
}
