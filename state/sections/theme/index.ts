export { themeSection } from './slice.ts';
export type * from './types.ts';
