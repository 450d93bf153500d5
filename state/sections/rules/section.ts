import { createSlice, original, type UnknownAction } from '@reduxjs/toolkit';
import { getOwn } from '../../../expressions/values/index.ts';
import { objectFrom, patch, refusal, type Refusal } from '../../data/index.ts';
import { checkAction, defineSection, type Section, type Shape } from '../../schema/index.ts';
import { deleteEntity, findDefinition, type Entities, type GlobalEntities } from '../entities/index.ts';
import { deleteRule, setRule, setRuleActive } from './actions.ts';
import { getRules, withRules, type RuleSections } from './selectors.ts';
import type { Rule, RuleKind } from './types.ts';

/** The sections that a section of rules reads. */
export interface RuleContext extends RuleSections {
  globalEntities: GlobalEntities;
  view: { views: { privateEntities?: Entities }[] };
}

const RULE_ACTIONS = { setRule, setRuleActive, deleteRule };

/** The emptied list stays: with none, the scope would widen to the whole row. */
function withoutScopeColumn(rule: Rule, columnId: string): Rule {
  const columns = rule.scope?.columns?.filter((other) => other !== columnId);
  return columns ? { ...rule, scope: { ...rule.scope, columns } } : rule;
}

/** Takes a deleted column out of the rules' scopes, unless some view still has a column of that id. */
function forgetDeletedColumn(state: RuleContext, kind: RuleKind, action: UnknownAction): RuleContext {
  if (!deleteEntity.match(action) || action.payload.kind !== 'availableColumns') return state;
  const columnId = action.payload.id;
  if (state.view.views.some((view) => findDefinition(state.globalEntities, view, columnId))) return state;

  const rules = getRules(state, kind);
  if (!Object.values(rules).some(({ scope }) => scope?.columns?.includes(columnId))) return state;
  const cleaned = objectFrom(Object.keys(rules), (id) => withoutScopeColumn(rules[id], columnId));
  return withRules(state, kind, cleaned);
}

/** The section for one kind of rule. All kinds answer the same three actions, each when the action names its kind. */
export function defineRuleSection<Kind extends RuleKind>(
  kind: Kind,
  shape: Shape,
): Section<RuleSections[Kind], typeof RULE_ACTIONS, RuleContext> {
  type State = RuleSections[Kind];

  function withRule(section: unknown, id: string, rule: Rule | undefined): State {
    const state = { [kind]: original(section) } as Partial<RuleSections>;
    const rules = patch<Record<string, unknown>>(getRules(state, kind), { [id]: rule });
    return withRules(state, kind, rules)[kind] as State;
  }

  const slice = createSlice({
    name: kind,
    initialState: {} as State,
    reducers: {},
    extraReducers(builder) {
      builder.addCase(setRule, (section, { payload }) =>
        payload.kind === kind ? withRule(section, payload.id, payload.value) : undefined,
      );
      builder.addCase(deleteRule, (section, { payload }) =>
        payload.kind === kind ? withRule(section, payload.id, undefined) : undefined,
      );
    },
  });

  function checkExists(state: RuleContext, rule: { kind: RuleKind; id: string }): Refusal | undefined {
    if (rule.kind !== kind || getOwn(getRules(state, kind), rule.id)) return undefined;
    return refusal('not-found', `There is no ${kind} "${rule.id}".`);
  }

  return defineSection({
    slice: { ...slice, actions: RULE_ACTIONS },
    shape,
    checks: [
      checkAction(deleteRule, checkExists),
      checkAction(setRuleActive, (state: RuleContext, rule) =>
        rule.active ? checkExists(state, rule) : undefined,
      ),
    ],
    crossSliceReducer: (state, action) => forgetDeletedColumn(state, kind, action)[kind],
  });
}
