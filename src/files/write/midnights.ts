import type { Insertions } from './text-blob.ts';

/**
 * A Date at local midnight is a whole day in a column of days, and a moment in a column that has other times. Rows are
 * written as they arrive, so the midnights that come before a column's first other time get theirs put in at the end.
 */
export class Midnights {
  private readonly columnsWithTimes = new Set<number>();
  private readonly undecided = new Map<number, Insertions>();

  hasTimes(column: number): boolean {
    return this.columnsWithTimes.has(column);
  }

  noteTime(column: number): void {
    this.columnsWithTimes.add(column);
  }

  /** Notes a midnight that was written as a day. `time` belongs at `offset` if the column turns out to have times. */
  noteDay(column: number, offset: number, time: string): void {
    const insertions = this.undecided.get(column) ?? { offsets: [], texts: [] };
    this.undecided.set(column, insertions);
    insertions.offsets.push(offset);
    insertions.texts.push(time);
  }

  get insertions(): Insertions[] {
    return [...this.undecided]
      .filter(([column]) => this.hasTimes(column))
      .map(([, insertions]) => insertions);
  }
}
