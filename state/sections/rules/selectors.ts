import type { AlertState, CustomSort, FlashingCellState, RuleKind, RuleKinds, StyledCell } from './types.ts';

/** The sections that hold rules. */
export interface RuleSections {
  styledCell: Record<string, StyledCell>;
  flashingCell: FlashingCellState;
  alert: AlertState;
  customSort: Record<string, CustomSort>;
}

/** The property of a view that lists the active rules of each kind. */
export const ACTIVE_RULES = {
  styledCell: 'styledCells',
  flashingCell: 'flashingCells',
  alert: 'alerts',
  customSort: 'customSorts',
} as const;

export const RULE_KINDS = Object.keys(ACTIVE_RULES) as RuleKind[];

const NO_RULES = {};

/** Two of the sections are records of rules. The other two hold that record under the name that a view uses. */
function isNested(kind: RuleKind): boolean {
  return kind === 'flashingCell' || kind === 'alert';
}

/** Every rule of a kind, by id. */
export function getRules<Kind extends RuleKind>(
  state: Partial<RuleSections>,
  kind: Kind,
): Record<string, RuleKinds[Kind]> {
  const section: object = state[kind] ?? NO_RULES;
  const rules: unknown = isNested(kind) ? Reflect.get(section, ACTIVE_RULES[kind]) : section;
  return (rules ?? NO_RULES) as Record<string, RuleKinds[Kind]>;
}

/** The state with the rules of one kind replaced. */
export function withRules<State extends Partial<RuleSections>>(
  state: State,
  kind: RuleKind,
  rules: Record<string, unknown>,
): State {
  return { ...state, [kind]: isNested(kind) ? { ...state[kind], [ACTIVE_RULES[kind]]: rules } : rules };
}
