export { check, type CheckOptions } from './check/check.ts';
export type { CheckedExpression, CheckedNode, ExpressionKind } from './model/checked.ts';
export { ColumnSet } from './columns/column-set.ts';
export { isRatio } from './columns/ratio.ts';
export type {
  Environment,
  ExpressionColumn,
  HostFunction,
  RowChange,
  ValueType,
} from './model/environment.ts';
export { compile, evaluate } from './evaluate.ts';
export type { FunctionInfo } from './functions/definition.ts';
export { listFunctions } from './functions/list.ts';
export type { CompiledExpression, GroupMatch, GroupValues } from './run/compiled.ts';
export type { Firing, Watcher } from './run/watch.ts';
export type { ExpressionError, Outcome } from './syntax/error.ts';
export { parse } from './syntax/parse.ts';
export { print } from './syntax/print.ts';
export type { ExpressionNode } from './model/tree.ts';
export type { DataType } from './values/index.ts';
