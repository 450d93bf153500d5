// How a value is turned into text. Columns and styled cells both have a format.
export { formatShape } from './schema.ts';
export type * from './types.ts';
