export { quickSearchSection } from './slice.ts';
export type * from './types.ts';
