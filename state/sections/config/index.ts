export { configSection } from './slice.ts';
export type * from './types.ts';
