import { defineFeature } from '../../core/feature.ts';
import { RULE_STRINGS } from './strings.ts';

export {
  type Cell,
  type CellSetting,
  type TestedCell,
  conditionOf,
  holdsAt,
  isScopeOfColumn,
} from './cells.ts';
export { ruleEditorGuards } from './guards.ts';
export {
  type Kind,
  type LiveRule,
  checkOptionsOf,
  compileCondition,
  conditionColumnsOf,
  useLiveRules,
  useRuleProblems,
} from './conditions.ts';
export { changeIn, columnsIn, reportProblem } from './row-changes.ts';
export { useModule } from './use-module.ts';
export { RULE_LAZY_STRINGS } from './lazy-strings.ts';
export { RULE_STRINGS } from './strings.ts';
export { ruleApi, setRule } from './api.ts';
export { toCss } from './css.ts';

/** What styled cells, flashing cells and alerts have in common. The parts of their editors are in `rule-editor`. */
export const rulesFeature = defineFeature({ id: 'rules', strings: RULE_STRINGS });
