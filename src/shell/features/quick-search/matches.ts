import { toText } from '../../../../expressions/values/index.ts';
import { Pace } from '../../../files/pace.ts';
import type { InfiniteTableApi } from '../../../grid/index.ts';
import type { Shell } from '../../core/shell.ts';
import { patternOf } from '../filters/active.ts';
import type { Match } from './progress.ts';
import { searchTextOf, textReader } from './searched.ts';

/** The matching cells among the rows on display, in reading order. */
export class Matches {
  isComplete = false;
  private readonly shell: Shell;
  private readonly grid: InfiniteTableApi<any>;
  /** Each is its row's index times the number of columns, plus its column's. */
  private readonly places: number[] = [];
  private columnIds: string[] = [];
  private rowIds: unknown[] = [];

  constructor(shell: Shell, grid: InfiniteTableApi<any>) {
    this.shell = shell;
    this.grid = grid;
  }

  get count(): number {
    return this.places.length;
  }

  at(index: number): Match {
    return {
      rowId: this.rowIds[index],
      columnId: this.columnIds[this.places[index] % this.columnIds.length],
    };
  }

  /** Where a match is among these, or -1. */
  indexOf({ rowId, columnId }: Match): number {
    let index = this.rowIds.indexOf(rowId);
    while (index >= 0 && this.at(index).columnId !== columnId) index = this.rowIds.indexOf(rowId, index + 1);
    return index;
  }

  reveal(index: number): void {
    const { rowId, columnId } = this.at(index);
    const rowIndex = this.shell.dataSourceApi.getIndexByPrimaryKey(rowId);
    this.grid.scrollCellIntoView(
      rowIndex < 0 ? Math.floor(this.places[index] / this.columnIds.length) : rowIndex,
      columnId,
    );
  }

  /** Searches in slices, and calls `onProgress` between them. */
  async find(signal: AbortSignal, onProgress: () => void): Promise<void> {
    const { shell, grid } = this;
    const source = shell.dataSourceApi;
    await source.whenSettled();
    const pattern = patternOf(searchTextOf(shell), 'iu');
    this.columnIds = grid.getVisibleColumns().map(({ id }) => id);
    const columns = this.columnIds.map((id) => shell.columnOf(id));
    const readers = columns.map((column) =>
      column?.kind === 'data' && !('columnId' in column) ? textReader(shell, column) : undefined,
    );
    const groupText = (rowIndex: number, groupKeys: readonly unknown[], at: number): string => {
      const column = columns[at];
      try {
        const value: unknown = grid.getCellValue({ rowIndex, columnId: this.columnIds[at] });
        return toText(
          value,
          column?.kind === 'data'
            ? undefined
            : shell.view.columnsById[shell.view.groupBy[groupKeys.length - 1]]?.dataType,
        );
      } catch {
        return '';
      }
    };
    // With no groups the rows are the data, and no object need be made for each.
    const { length } = source.getRowInfoArray();
    const leaves = shell.view.groupBy.length || shell.view.pivot ? undefined : source.getFilteredDataArray();
    const flat = leaves?.length === length ? leaves : undefined;
    const search = (start: number, end: number): void => {
      for (let rowIndex = start; rowIndex < end; rowIndex++) {
        const row = flat ? undefined : source.getRowInfoByIndex(rowIndex);
        const data = flat ? flat[rowIndex] : row?.data;
        if (!flat && !row) return;
        for (let at = 0; at < readers.length; at++) {
          if (
            !pattern.test(
              row?.isGroupRow ? groupText(rowIndex, row.groupKeys, at) : (readers[at]?.(data) ?? ''),
            )
          )
            continue;
          this.places.push(rowIndex * readers.length + at);
          this.rowIds.push(row ? row.id : shell.keyOf(data));
        }
      }
    };
    await new Pace(signal, onProgress).blocks(length, search, readers.length);
    signal.throwIfAborted();
    this.isComplete = true;
  }
}
