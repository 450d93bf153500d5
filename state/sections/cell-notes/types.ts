/** The text of each note, by column id and then by the row's primary key, written as text. */
export type CellNotesState = Record<string, Record<string, string>>;
