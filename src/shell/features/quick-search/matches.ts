import { toText, type DataType } from '../../../../expressions/values/index.ts';
import { shouldYield, TimeSlice } from '../../../base/index.ts';
import type { InfiniteTableApi } from '../../../grid/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import type { Match } from './progress.ts';
import type { SearchTexts } from './search-texts.ts';
import { createSearchPattern, prepareCellTests, selectSearchText, type CellSearch } from './searched.ts';

export type MatchServices = Services<'store' | 'dataSource' | 'columnModel'> & { searchTexts: SearchTexts };

/** The matching cells among the rows on display, in reading order. */
export class Matches {
  isComplete = false;
  private readonly services: MatchServices;
  private readonly grid: InfiniteTableApi<RowData>;
  /** Each is its row's index times the number of columns, plus its column's. */
  private readonly places: number[] = [];
  private readonly rowIds: unknown[] = [];
  private columnIds: string[] = [];

  constructor(services: MatchServices, grid: InfiniteTableApi<RowData>) {
    this.services = services;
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
    const rowIndex = this.services.dataSource.api.getIndexByPrimaryKey(rowId);
    const foundAt = Math.floor(this.places[index] / this.columnIds.length);
    this.grid.scrollCellIntoView(rowIndex < 0 ? foundAt : rowIndex, columnId);
  }

  /** Searches in slices, and calls `onProgress` between them. */
  async find(signal: AbortSignal, onProgress: () => void): Promise<void> {
    await this.services.dataSource.api.whenSettled();
    signal.throwIfAborted();
    this.columnIds = this.grid.getVisibleColumns().map(({ id }) => id);
    const { length } = this.services.dataSource.api.getRowInfoArray();
    const searchRow = this.createRowSearch(length);
    const slice = new TimeSlice();
    for (let rowIndex = 0; rowIndex < length; rowIndex++) {
      searchRow(rowIndex);
      if (shouldYield(this.columnIds.length) && slice.isOver) {
        onProgress();
        await slice.next(signal);
      }
    }
    this.isComplete = true;
  }

  /** Returns a function that records the matches of one row. */
  private createRowSearch(rowCount: number): (rowIndex: number) => void {
    const { store, dataSource, columnModel, searchTexts } = this.services;
    const { api, keyOf } = dataSource;
    const { state, view } = store;
    const text = selectSearchText(state);
    const pattern = createSearchPattern(text);
    const { set, gridColumnOf } = columnModel;
    const search: CellSearch = {
      text,
      set,
      gridColumnOf,
      keyOf,
      testAttached: searchTexts.selectTest(state),
    };
    const columns = this.columnIds.map((id) => columnModel.find(id));
    const createCellTest = prepareCellTests(search);
    const tests = columns.map((column) =>
      column?.kind === 'data' && !('columnId' in column) ? createCellTest(column) : undefined,
    );
    const record = (rowIndex: number, at: number, rowId: unknown): void => {
      this.places.push(rowIndex * tests.length + at);
      this.rowIds.push(rowId);
    };
    const searchLeaf = (rowIndex: number, data: unknown): void => {
      for (let at = 0; at < tests.length; at++) {
        if (tests[at]?.(data)) record(rowIndex, at, keyOf(data));
      }
    };

    // With no groups the rows are the data, and no object need be made for each.
    const leaves = view.groupBy.length || view.pivot || view.isTree ? undefined : api.getFilteredDataArray();
    if (leaves?.length === rowCount) return (rowIndex) => searchLeaf(rowIndex, leaves[rowIndex]);

    return (rowIndex) => {
      const row = api.getRowInfoByIndex(rowIndex);
      if (!row) return;
      if (!row.isGroupRow && !row.totals) {
        searchLeaf(rowIndex, row.data);
        return;
      }
      const keyType = row.groupKeys && view.columnsById[view.groupBy[row.groupKeys.length - 1]]?.dataType;
      for (let at = 0; at < columns.length; at++) {
        if (row.isTreeNode && !columns[at]?.aggregation) {
          if (tests[at]?.(row.data)) record(rowIndex, at, row.id);
          continue;
        }
        const shown = this.readGroupCell(rowIndex, at, columns[at]?.kind === 'data' ? undefined : keyType);
        if (pattern.test(shown)) record(rowIndex, at, row.id);
      }
    };
  }

  /** A cell that fails shows no text. */
  private readGroupCell(rowIndex: number, at: number, type: DataType | undefined): string {
    try {
      return toText(this.grid.getCellValue({ rowIndex, columnId: this.columnIds[at] }), type);
    } catch {
      return '';
    }
  }
}
