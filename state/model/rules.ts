import type { AdaptableState, RuleKind, RuleKinds } from '../types/index.ts';

/** The property of a view that lists the active rules of each kind. */
export const ACTIVE_RULES = {
  styledCell: 'styledCells',
  flashingCell: 'flashingCells',
  alert: 'alerts',
  customSort: 'customSorts',
} as const;

export const RULE_KINDS = Object.keys(ACTIVE_RULES) as RuleKind[];

const NONE = {};

/** Every rule of a kind, by id. */
export function getRules<K extends RuleKind>(state: AdaptableState, kind: K): Record<string, RuleKinds[K]> {
  const { styledCell, customSort } = state;
  const rules = {
    styledCell,
    customSort,
    flashingCell: state.flashingCell.flashingCells,
    alert: state.alert.alerts,
  };
  return (rules[kind] ?? NONE) as Record<string, RuleKinds[K]>;
}

export function withRules(
  state: AdaptableState,
  kind: RuleKind,
  rules: Record<string, unknown>,
): AdaptableState {
  const isNested = kind === 'flashingCell' || kind === 'alert';
  return { ...state, [kind]: isNested ? { ...state[kind], [ACTIVE_RULES[kind]]: rules } : rules };
}
