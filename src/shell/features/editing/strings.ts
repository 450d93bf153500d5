export const EDITING_STRINGS = {
  keyField: 'A primary key cannot be changed.',
  changedMeanwhile: 'A newer value arrived meanwhile, and was kept.',
  rowGone: 'Its row has been removed.',
};
