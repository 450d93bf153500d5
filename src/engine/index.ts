export { resultsByField, resultsById } from './display/row-fields.ts';
export { createLocalSource } from './local/local-source.ts';
export type * from './model/change.ts';
export { sameMeaning } from './model/equality.ts';
export { groupId } from './model/group-id.ts';
export { PathMap } from './model/path-map.ts';
export type * from './model/query.ts';
export type * from './model/row.ts';
export type * from './model/source.ts';
export {
  describeUnreadable,
  isReportedUnreadable,
  isUnreadable,
  toParsedType,
  type UnreadableValue,
} from './model/unreadable-values.ts';
export type * from './request.ts';
export { countDistinctKeys, type DistinctKeyOptions, type KeyCount } from './sorting/distinct-keys.ts';
export { sortRows } from './sorting/sort-rows.ts';
export { createTreeSource } from './tree/tree-source.ts';
export { findPassingRows } from './filtering/row-filter.ts';
