export { sharingSection } from './slice.ts';
export type * from './types.ts';
