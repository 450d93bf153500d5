import type { RemoteValues } from '../../../grid/index.ts';

/** Lists a column's values among the rows that pass the view's other filters. With `byDay`, it lists the days of its dates. It rejects with words for the user. */
export type ValueSource = (
  columnId: string,
  options: { search?: string; limit?: number; signal?: AbortSignal; byDay?: boolean },
) => Promise<RemoteValues>;

/** Where a column's values come from when only some rows are loaded. The feature that loads the rows fills it. */
export class ValueSourceSlot {
  private source?: ValueSource;

  fill(source: ValueSource): void {
    this.source = source;
  }

  readonly list: ValueSource = async (columnId, options) => {
    if (!this.source) throw new Error('No feature lists the values of rows that are not loaded.');
    return this.source(columnId, options);
  };
}
