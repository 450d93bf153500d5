import type { ReadonlySignal, Signal } from '../../../base/index.ts';
import type { RowSource } from '../../../engine/index.ts';
import type { Control } from '../host/controlled.ts';
import type {
  GridApis,
  InfiniteTableProps,
  InfiniteTableStrings,
  TableApiExtension,
} from '../types/index.ts';
import type { ColumnHooks, ColumnsCore } from './columns.ts';
import type { InputHooks } from './input.ts';
import type { CellPart, HeaderPart, RenderHooks } from './rendering.ts';
import type { SourceCore } from './source.ts';
import type { Frame, ViewportCore, ViewportHooks } from './viewport.ts';

/** When a table renders. */
export interface ViewCore<T> {
  /** The latest frame. */
  readonly frame: Frame<T>;
  /** Changes whenever a frame is asked for. */
  readonly changes: ReadonlySignal<number>;
  /** Asks for a frame in which every row in view, and the header, render again. */
  invalidate(): void;
  /** Asks for a frame. Rows that are unchanged do not render again. */
  requestFrame(): void;
}

/** What a feature may use of a table. It leads to no other feature, and reading a property never starts work. */
export interface TableCore<T> {
  /** Unique in the page, for the ids of elements. */
  readonly id: string;
  /** The props that React last committed. */
  readonly props: InfiniteTableProps<T>;
  readonly control: Control<InfiniteTableProps<T>>;
  readonly strings: InfiniteTableStrings;
  /** The public APIs, to hand to the host's callbacks. */
  readonly apis: GridApis<T>;
  readonly data: SourceCore<T>;
  /** The same as `data.rows`. */
  readonly rows: RowSource<T>;
  readonly columns: ColumnsCore<T>;
  readonly viewport: ViewportCore;
  readonly view: ViewCore<T>;
  /** The outcome of what the user last did, if there is something to say about it. */
  readonly notice: Signal<string | undefined>;
}

/** The members of `TableCore` that one feature uses. */
export type TableCorePick<T, Member extends keyof TableCore<T>> = Pick<TableCore<T>, Member>;

/** The part of a feature that lives with a table. Every member is optional. */
export interface TablePart<T> extends ColumnHooks<T>, ViewportHooks<T>, RenderHooks<T>, InputHooks<T> {
  /** Members of the public API. */
  readonly api?: Partial<TableApiExtension<T>>;
  /** Runs when the table's elements enter the page. Returns the function that runs when they leave it. */
  mount?(): () => void;
  /** Runs before each frame is made, once the columns are known. It must not call the host's callbacks. */
  prepare?(): void;
  /** Runs once a frame is in the page. It may read the DOM and call the host. */
  commit?(frame: Frame<T>): void;
}

/** The table parts of all features, arranged for the core to call. */
export interface TableParts<T> {
  /** Each comes after those that it depends on. */
  readonly all: readonly TablePart<T>[];
  readonly byInputStage: readonly TablePart<T>[];
  readonly cellParts: readonly CellPart<T>[];
  readonly headerParts: readonly HeaderPart<T>[];
  /** Fills a slot that one feature may fill: returns the first answer that is not undefined. */
  findAnswer<Answer>(ask: (part: TablePart<T>) => Answer | undefined): Answer | undefined;
}

/** A table as the core's own folders see it. */
export interface TableRuntime<T> extends TableCore<T> {
  readonly parts: TableParts<T>;
  /** Changes with any prop or state, but not with scrolling or with the rows. */
  readonly epoch: number;
  /** Changes when custom cells are to render again although their rows and columns are the same. */
  readonly cellRefreshes: number;
}
