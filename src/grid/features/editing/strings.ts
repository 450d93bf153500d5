export const EDITING_STRINGS = {
  /** The label of the stock editor. */
  edit: (column: string) => `Edit ${column}`,
  /** The hint under an editor of several lines. */
  newLineHint: 'Shift+Enter: new line',
  /** The reason that is shown when `shouldAcceptEdit` gives none. */
  editRefused: 'That value is not allowed.',
  /** The message about an edit that was not stored. */
  editNotSaved: (value: string, reason: string) => `"${value}" was not saved. ${reason}`,
  /** The message about keys that waited for a check, and could not be played after it. */
  keysNotEntered: (text: string) => `What was typed meanwhile was not entered: ${text}`,
  /** The reason when a column has no field and there is no `persistEdit`. */
  noField: 'The column has no field to write to.',
  /** The reason when an edit would change a primary key. */
  keyField: 'A primary key cannot be changed.',
  /** The reason when the edited row has been removed. */
  rowGone: 'Its row has been removed.',
};

export type EditingStrings = typeof EDITING_STRINGS;
