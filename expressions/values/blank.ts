/** Null, undefined, NaN, an invalid date and `''` are blank. Zero and false are values. */
export function isBlank(value: unknown): boolean {
  if (typeof value === 'number') return Number.isNaN(value);
  if (typeof value === 'string') return value === '';
  return value === null || value === undefined || (value instanceof Date && Number.isNaN(value.getTime()));
}

/** The label of the one group, or pivot column, that all blanks form. */
export const BLANK_LABEL = '(Blank)';
