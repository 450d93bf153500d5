/* What features and the assembly files may use of the core. `contract/feature.ts` is the place to start reading. */

export { useInfiniteColumnCell } from './cells/context.ts';
export { estimateNumberWidth, isNumberCell } from './cells/fit-number.tsx';
export {
  getCellParams,
  getInheritedColumn,
  getCellText,
  getDataValue,
  getRawValue,
  getValueType,
  isNode,
  showsGroupKey,
} from './cells/values.ts';
export { defineColumn, getColumnLabel, mergeColumns } from './columns/define.ts';
export type * from './contract/columns.ts';
export { useInfinitePortalContainer, useInfiniteTableApi, useTableCore } from './contract/context.ts';
export { defineFeature, type Feature } from './contract/feature.ts';
export type { CellHit, InputStage, KeyVetoes } from './contract/input.ts';
export {
  indent,
  type CellLook,
  type CellPart,
  type HeaderFooter,
  type HeaderLook,
  type HeaderPart,
  type PendingRowSlot,
  type RowLook,
} from './contract/rendering.ts';
export type * from './contract/source.ts';
export type { TableCore, TableCorePick, TablePart } from './contract/table.ts';
export type * from './contract/viewport.ts';
export {
  SourceScopeContext,
  useDataSourceApi,
  useDataSourceState,
  type SourceScope,
} from './data/context.ts';
export { SourceRoot } from './data/SourceRoot.tsx';
export { ColumnName, useInfiniteColumnApi, useInfiniteHeaderCell } from './header/context.tsx';
export { ChangeDetector, isSameProp } from './host/compare.ts';
export type { Controlled } from './host/controlled.ts';
export { followDrag } from './input/drag.ts';
export { getInlineStep, isTyping } from './input/keys.ts';
export {
  findActiveElement,
  findCellAt,
  findHeaderElement,
  findPinnedCellAt,
  FOCUSABLE,
  isFromControl,
} from './input/targets.ts';
export { findDataType, getSortType, shareAccessor, toAccessor, toOrdering } from './rows/accessors.ts';
export { PathFlags } from './rows/path-flags.ts';
export { getAncestors, locate, rowKey, toRowRef } from './rows/row-identity.ts';
export { TableRoot } from './table/TableRoot.tsx';
export type * from './types/index.ts';
export { ErrorBoundary } from './react/ErrorBoundary.tsx';
export { Expander, keepGridFocus } from './react/Expander.tsx';
export { FailedCell } from './react/FailedCell.tsx';
export { useCommit, useRequired, useSignal } from './react/hooks.ts';
export { Icon } from './react/Icon.tsx';
export { countWhile } from './viewport/row-offsets.ts';
