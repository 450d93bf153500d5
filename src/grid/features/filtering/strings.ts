export const FILTERING_STRINGS = {
  /** The label of a column's editor. */
  filter: (column: string) => `Filter ${column}`,
  /** The label of the button that picks the operator. */
  filterOperator: (column: string, operator: string) => `Operator of ${column}: ${operator}`,
  /** The tooltip of the header's icon. */
  filtered: 'Filtered',
  /** The menu item that removes the filter. */
  clearFilter: 'Clear filter',
  /** The choice of a boolean filter that passes all rows. */
  any: 'Any',
};

export type FilteringStrings = typeof FILTERING_STRINGS;
