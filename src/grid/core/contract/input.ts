import type { KeyboardEvent, MouseEvent, PointerEvent } from 'react';
import type { Row } from '../../../engine/index.ts';
import type { GridColumn } from './columns.ts';

/**
 * The order in which features are offered a key or a pointer event, until one of them takes it. Two features may share
 * a stage only if they never want the same event.
 */
export const INPUT_STAGES = [
  /** The host's own handlers, which see everything and may veto. */
  'host',
  /** Keys that the host has bound, which replace the grid's. */
  'shortcut',
  /** Gestures with a meaning of their own: a key with a modifier, the end of a drag. */
  'command',
  /** Opening and closing rows. */
  'expand',
  /** Changing values. */
  'edit',
  /** Acting on a range of cells. */
  'range',
  /** Acting on whole rows. */
  'row',
  /** What a plain Enter or click does when nothing above wanted it. */
  'activate',
  /** Moving the active cell. */
  'move',
] as const;

export type InputStage = (typeof INPUT_STAGES)[number];

/** What the host's `onKeyDown` can keep the grid from doing with a key. */
export interface KeyVetoes {
  /** The key does not start an edit or change cells. */
  preventEdit?: boolean;
  /** The key does not end an edit. */
  preventEditStop?: boolean;
  /** The key does not change the selection. */
  preventSelection?: boolean;
  /** The key does not move the active cell, open or close a row, or act on a header. */
  preventNavigation?: boolean;
}

/** The cell under a pointer. */
export interface CellHit<T> {
  row: Row<T>;
  column: GridColumn<T>;
  element: HTMLElement;
}

/** Returning true keeps an event from the later stages. For a key, it also prevents the browser's default. */
type Handled = boolean | void;

/** How a feature takes part in input. */
export interface InputHooks<T> {
  /**
   * When the feature's handlers are asked.
   * @default 'activate'
   */
  readonly inputStage?: InputStage;
  /** The column whose header has the keyboard. One feature may answer. */
  getActiveHeader?(): GridColumn<T> | undefined;
  /** Runs before any stage gets a key. */
  beforeKeyDown?(): void;
  /** A key while a header has the keyboard. If it is not taken, `onKeyDown` gets it next. */
  onHeaderKeyDown?(column: GridColumn<T>, event: KeyboardEvent): Handled;
  /** A key while the grid itself has the focus. */
  onKeyDown?(event: KeyboardEvent, vetoes: KeyVetoes): Handled;
  /** A key while something inside the grid has the focus. */
  onContentKeyDown?(event: KeyboardEvent): void;
  onCellPointerDown?(hit: CellHit<T>, event: PointerEvent): Handled;
  onCellClick?(hit: CellHit<T>, event: MouseEvent): Handled;
  onCellDoubleClick?(hit: CellHit<T>, event: MouseEvent): Handled;
  onHeaderPointerDown?(column: GridColumn<T>, event: PointerEvent): Handled;
  onHeaderClick?(column: GridColumn<T>, event: MouseEvent): Handled;
  onHeaderContextMenu?(column: GridColumn<T>, event: MouseEvent): Handled;
  /** A context menu that is asked for anywhere in the grid. */
  onContextMenu?(event: MouseEvent): Handled;
}
