export type * from './change.ts';
export { sortRows } from './compare.ts';
export { groupId } from './group-id.ts';
export { createLocalSource } from './local-source.ts';
export { PathMap } from './path-map.ts';
export type * from './query.ts';
export type * from './row.ts';
export type * from './source.ts';
export { createTreeSource } from './tree/tree-source.ts';
