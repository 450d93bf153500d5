export const EDITING_STRINGS = {
  keyField: 'A primary key cannot be changed.',
  rowGone: 'Its row has been removed.',
};
