import type { Write, Refusal, RowChange, RowRef } from './change.ts';
import type { Query } from './query.ts';
import type { GroupRow, ListedNode, ParentNodeRow, Path, Row, Totals } from './row.ts';

/** Which groups or tree nodes are open. Compared by identity. */
export interface Expansion<T> {
  /** Whether a group or node that no list names is open. */
  expandedByDefault: boolean;
  /** The groups or nodes that are the other way. */
  exceptPaths: readonly Path[];
  /** Tree nodes that are the other way, by id, wherever they are. */
  exceptIds?: readonly unknown[];
  /** Trees only: overrules the lists. The row's `nodeExpanded` holds what the lists say. */
  decide?: (row: ParentNodeRow<T>) => boolean;
}

/** A key of the pivot, with the keys found under it at the next level. */
export interface PivotKey {
  /** The typed key. It is null for the column of blanks. */
  key: unknown;
  /** The keys at the next level, in order. It is empty at the last level. */
  children: readonly PivotKey[];
}

/** What every source is made with. */
export interface SourceOptions<T> {
  /** The field that identifies a row, or a function that returns its id. */
  primaryKey: string | ((data: T) => unknown);
  /** Called on each new row object, to fill in `rowSelected`, `rowDisabled` and `childrenSelectedCount`. */
  annotate?: (row: Row<T>) => void;
  /** Called when background work has changed what `peek`, `count`, `busy` or `problems` give. No method calls it. */
  onChange: () => void;
  /** Called after `apply`, and after `setRows` once it has compared the new rows with the old (never for the first rows). */
  onRowChanges?: (changes: RowChange<T>[], loadedRows?: readonly T[]) => void;
  /** Whether anybody listens to `onRowChanges`. If not, `setRows` need not list what it changed. */
  wantsRowChanges?: () => boolean;
}

/**
 * Rows in display order: all that the grid knows of local rows, trees and lazy blocks.
 *
 * Properties only report, and never start work. `setQuery`, `setExpansion`, `setRows` and `apply` record a change, so
 * several of them cost one update. That update begins at the next `refresh` or `setWindow`, or else in the background
 * while the source is started. Until right rows exist, `peek` and `count` give the previous ones and `busy` is true.
 */
export interface RowSource<T> {
  /** The number of displayed rows. */
  readonly count: number;
  /** The rows in the window are not yet those of the latest query and data. */
  readonly busy: boolean;
  /** Changes whenever the displayed rows may have. */
  readonly version: number;
  /** Leaves before and after filtering. */
  readonly leafCounts: { readonly total: number; readonly filtered: number };
  /** Faults in the data or in host callbacks, each naming its cause: a repeated key, a throwing filter, a limit. */
  readonly problems: readonly string[];
  /** The same array for as long as the keys are the same. Empty outside a pivot. */
  readonly pivotKeys: readonly PivotKey[];
  /** The deepest `groupNesting` of a group on display. */
  readonly openDepth: number;
  /** The aggregates of all rows that pass the filters. */
  readonly totals: Totals;

  /** Records the query. One with the same meaning changes nothing. */
  setQuery(query: Query<T>): void;
  /** Records which groups or nodes are open. */
  setExpansion(expansion: Expansion<T>): void;
  /**
   * Begins the update for the recorded changes, if there are any. Small data is finished at once; large data gets one
   * slice now and the rest in the background. Call it before reading: `onChange` is not called for what it finishes.
   */
  refresh(): void;
  /** Names the rows that are wanted now, `end` excluded, and works on them as `refresh` does. Lazy blocks load for them. */
  setWindow(start: number, end: number): void;

  /**
   * A row, without waiting: undefined while that place is not worked out. It is the same object for as long as nothing
   * in it has changed, so a memoised renderer skips it.
   */
  peek(index: number): Row<T> | undefined;
  /** Drops the row objects, so that `annotate` runs again. */
  forgetRows(): void;
  /** Finishes all pending local work now. The reads below do so themselves, as far as they need. */
  finish(): void;
  /** Resolves when no local work is pending. */
  settled(): Promise<void>;

  /** The row at a displayed position, worked out now if need be. */
  rowAt(index: number): Row<T> | undefined;
  /** The data of a leaf or node on display, without making its row object. Undefined for a group. */
  dataAt(index: number): T | undefined;
  /** The displayed position of a leaf or node, or -1. */
  indexOf(ref: RowRef): number;
  /** As `indexOf`, among the rows that `peek` gives: it never waits, and is undefined when it would have to. */
  peekIndexOf(ref: RowRef): number | undefined;
  /** The displayed position of a group, or -1. Never waits. */
  indexOfGroup(keys: Path): number;
  /** A group, on display or not (then `indexInAll` is -1). */
  groupAt(keys: Path): GroupRow<T> | undefined;
  /** Finds a row that is filtered out or collapsed too. */
  dataOf(ref: RowRef): T | undefined;
  /** Trees only: the path of the first node with this id. */
  pathOf(id: unknown): Path | undefined;
  /** All rows in source order (a tree's roots; a lazy source's loaded rows). The same array until the data changes. */
  allData(): readonly T[];
  /** The leaves that pass the filters, in display order, as if every group were open. */
  filteredData(): readonly T[];
  /** Trees only: as `filteredData`, with the parents. */
  filteredNodes?(): ListedNode<T>[];

  /** Applies a batch in order, at a cost that follows its size. Reads by key see it at once. */
  apply(mutations: readonly Write<T>[]): Refusal[];

  /** Lets background work run. A source does none before it is started, so a server render leaves no timer behind. */
  start(): void;
  /** Stops background work and aborts requests. It may be started again. */
  stop(): void;
}

/** A source that holds all its rows. */
export interface LocalSource<T> extends RowSource<T> {
  /**
   * Replaces the rows. Where keys are the same, only the rows that differ are worked on. Each call, even with the same
   * array, also looks for rows that were changed in place: at once in small data, and in the background in large data.
   * Such a row may keep its row object, so a renderer should draw the rows in view again.
   */
  setRows(rows: readonly T[]): void;
}

/** Asks for the children of the group at `groupKeys` (the top level when empty). Without `size`, for all of them. */
export interface BlockRequest {
  /** The keys of the group, from the top level down. */
  groupKeys: Path;
  /** The index of the first child that is wanted. */
  start: number;
  /** The number of children that are wanted. */
  size?: number;
  /** The `cursor` of the reply that ended just before `start`, if it had one. */
  cursor?: string;
  /** `'later'` lets the server leave out its counts and totals, and `'only'` asks for those that it has left out. */
  counts: 'later' | 'only';
  /** Aborts when the reply is no longer wanted. */
  signal: AbortSignal;
}

/** What a lazy source is made with. It reads the query only for the shape of its groups and aggregates. */
export interface LazyOptions<T> extends SourceOptions<T> {
  /** The number of rows in a request. Without it, a whole level is asked for at once. */
  batchSize?: number;
  /** Gives the server's reply, or a promise of it. The source checks its shape. */
  load: (request: BlockRequest) => unknown;
}

/** A source whose rows are on a server. Rows that have not loaded, or failed to, are placeholders. */
export interface LazySource<T> extends RowSource<T> {
  /** Why the top level has no rows to show. */
  readonly error: string | undefined;
  /** Forgets all blocks, drops replies in flight and loads the window again. Open groups stay open. */
  reload(options?: {
    /** Whether the request is the same as before, so that rows which come back different are reported as updates. */
    isRefetch?: boolean;
  }): void;
  /** Whether the top level has rows, and its counts and totals are still on their way. */
  readonly isCounting: boolean;
  /** As `reload`, but the rows stay on show until the new ones, and their totals, have all arrived. */
  revalidate(): void;
  /** Asks again for the blocks and counts that failed. */
  retry(): void;
}
