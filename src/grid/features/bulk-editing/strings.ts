const cells = (count: number): string => `${count.toLocaleString()} ${count === 1 ? 'cell' : 'cells'}`;

export const BULK_EDITING_STRINGS = {
  /** The reason when a cell cannot be edited. */
  readOnly: 'It cannot be edited.',
  /** The reason when a calculation meets something other than a number. */
  notANumber: 'It does not hold a number.',
  /** The reason when a result does not fit the cell's type, such as a fraction in place of a BigInt. */
  cannotHold: (result: string) => `It cannot hold ${result}.`,
  /** The reason when undo finds another value than the edit left. */
  changedSince: 'It has changed since.',
  /** The reason when a paste reaches past the grid. */
  outsideGrid: 'They lie past the last row or column.',
  /** The message when a command would touch too many cells. */
  tooManyCells: (count: number, limit: number) =>
    `That is ${cells(count)}; the limit is ${cells(limit)} at a time.`,
  /** The message when some cells of a command did not change. */
  cellsRefused: (changed: number, refused: number, reason: string) =>
    `${cells(changed)} changed and ${cells(refused)} did not. ${reason}`,
};

export type BulkEditingStrings = typeof BULK_EDITING_STRINGS;
