// What the package's other layers use beyond the public entry point. Users cannot import this file.
export {
  nodesOf,
  operandsOf,
  type CheckedAggregate,
  type CheckedNode,
  type CheckedExpression,
} from './model/checked.ts';
export { LIMITS } from './model/limits.ts';
export { printColumn, printText } from './syntax/print.ts';
export { KEYWORDS, tokenize } from './syntax/tokens.ts';
export { childrenOf } from './model/tree.ts';
