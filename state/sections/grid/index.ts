export { gridSection } from './slice.ts';
export type * from './types.ts';
