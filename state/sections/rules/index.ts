// What the four sections of rules share. A rule is defined once, and each view switches it on or off.
export { deleteRule, setRule, setRuleActive } from './actions.ts';
export { ruleShape } from './schema.ts';
export { isRowScope, matchesScope, type CellKind, type ScopeColumn } from './scope.ts';
export { defineRuleSection } from './section.ts';
export { ACTIVE_RULES, getRules, RULE_KINDS, withRules, type RuleSections } from './selectors.ts';
export type * from './style-types.ts';
export * from './types.ts';
