export const QUICK_SEARCH_STRINGS = {
  title: 'Quick search',
  next: 'Next match',
  previous: 'Previous match',
  filterRows: 'Show only rows that match',
  clear: 'Clear the search',
  count: (count: string) => `${count} found`,
  position: (index: string, count: string) => `${index} of ${count}`,
};
