import type { Path } from './row.ts';

/** Names a row by its primary key or, in a tree, by its path. */
export type RowRef = { id: unknown; path?: undefined } | { id?: undefined; path: Path };

/** One write. `patch` is merged into a copy of the row; the host's object is left as it was. */
export type Mutation<T> =
  | { type: 'update'; at: RowRef; patch: Partial<T> }
  | { type: 'remove'; at: RowRef }
  /** `before` and `after` are beside `at`. `start` and `end` are among its children, or at the top level without it. */
  | { type: 'insert'; rows: readonly T[]; position: 'start' | 'end' | 'before' | 'after'; at?: RowRef }
  | {
      type: 'children';
      at: RowRef;
      children: (children: T[] | undefined, data: T) => T[] | null | undefined;
    };

/** A mutation, or an upsert: an update if the row is there when its turn comes, and otherwise an insertion at the end. */
export type Write<T> = Mutation<T> | { type: 'upsert'; at: RowRef; data: T };

/** What happened to one row, whether or not it is on display. */
export type RowChange<T> = { primaryKey: any; nodePath?: Path } & (
  | { type: 'insert'; data: T; originalData: null }
  | { type: 'update'; data: T; originalData: T }
  | { type: 'delete'; data: undefined; originalData: T }
);

/** A mutation that could not be applied, such as an update of a row that is not there. The rest of its batch still is. */
export interface Refusal {
  /** The mutation's position in the batch. */
  index: number;
  reason: string;
}
