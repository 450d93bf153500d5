// What the package's other layers use beyond the public entry point. Users cannot import this file.
export { nodesOf, type CheckedExpression } from './check/checked.ts';
export { ownEntry } from './environment.ts';
export { LIMITS } from './limits.ts';
export { printColumn, printText } from './syntax/print.ts';
export { KEYWORDS, tokenize } from './syntax/tokens.ts';
export { childrenOf } from './syntax/tree.ts';
