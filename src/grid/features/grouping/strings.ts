export const GROUPING_STRINGS = {
  /** The header of the single group column. */
  group: 'Group',
  /** The header of the group column of one level. */
  groupBy: (column: string) => `Group by ${column}`,
};

export type GroupingStrings = typeof GROUPING_STRINGS;
