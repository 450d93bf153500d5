import type { CellAddress } from '../../core/services/grid-types.ts';

/** The notes that users attach to cells. A note shows in every view that has its column. */
export interface CellNotesApi {
  /** Returns the text of a cell's note, if it has one. */
  getNote(cell: CellAddress): string | undefined;
  /** Attaches a note to a cell, in place of any that it has. Blank text removes the note. */
  setNote(cell: CellAddress, text: string): void;
  /** Opens the dialog in which the user writes a cell's note. */
  showNoteDialog(cell: CellAddress): void;
}

export interface CellNotesApis {
  /** Reads and writes the notes on cells. */
  readonly cellNotesApi: CellNotesApi;
}
