export { cellNotesSection } from './slice.ts';
export type * from './types.ts';
