export const VIEWS_STRINGS = {
  view: 'View',
  copyOf: (label: string) => `${label} (copy)`,
};
