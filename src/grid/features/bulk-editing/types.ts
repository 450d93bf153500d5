import type { UndoHistory } from '../../../base/index.ts';
import type { TableCorePick } from '../../core/index.ts';
import type { BulkEditingStrings } from './strings.ts';

/** What became of a change to many cells. */
export interface EditOutcome {
  /** The number of cells that changed. */
  changed: number;
  /** The grid marks these cells, and shows the first reason. */
  refused: { primaryKey: unknown; columnId: string; reason: string }[];
}

/** An amount or a factor. One with more than 15 digits is given as a BigInt or as plain decimal text. */
export type Operand = number | bigint | string;

/**
 * Changes the selected cells, or the active one. Each goes through the same checks and the same `persistEdit` as a
 * typed edit, and each call is one step of undo. A BigInt, decimal text or a Decimal-like object is filled, added to
 * and multiplied with every digit. Fills pass over group rows.
 */
export interface InfiniteTableEditApi {
  /** Puts one value in every cell. */
  setSelectedCells(value: unknown): Promise<EditOutcome>;
  /** Adds to each number. Blank cells stay blank. */
  addToSelectedCells(amount: Operand): Promise<EditOutcome>;
  /** Multiplies each number. Blank cells stay blank. */
  multiplySelectedCells(factor: Operand): Promise<EditOutcome>;
  /** Empties the cells. */
  clearSelectedCells(): Promise<EditOutcome>;
  /** Copies the first selected row into the others, or the row above into a single one. */
  fillDown(): Promise<EditOutcome>;
  /** A cell that has changed since, as by a feed, is left alone and reported. */
  undo(): Promise<EditOutcome>;
  /** Makes the last edit that was undone again. */
  redo(): Promise<EditOutcome>;
  /** Whether there is an edit to undo. */
  canUndo(): boolean;
  /** Whether there is an edit to redo. */
  canRedo(): boolean;
  /** Tells when `canUndo` or `canRedo` may have changed, and of each new step. Returns an unsubscribe function. */
  subscribe(listener: (event: 'edit' | 'undo' | 'redo') => void): () => void;
}

declare module '../../core/types/extensions.ts' {
  interface TablePropsExtension<T> {
    /**
     * Where edits are recorded. Record steps of your own in it too, and Ctrl+Z takes back the last step of either
     * kind. It is read once. Give each grid its own. `editApi.undo` still takes back only edits.
     * @default a history that only this grid uses
     */
    undoHistory?: UndoHistory;
  }
  interface TableApiExtension<T> {
    /** Changes the selected cells, and undoes edits. */
    readonly editApi: InfiniteTableEditApi;
  }
  interface StringsExtension extends BulkEditingStrings {}
}

/** What this feature uses of the table. */
export type BulkEditingCore<T> = TableCorePick<
  T,
  'props' | 'strings' | 'apis' | 'data' | 'rows' | 'columns' | 'viewport' | 'view' | 'notice'
>;
