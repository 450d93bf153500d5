import { entryOf, objectFrom, share } from '../model/data.ts';
import { ACTIVE_RULES, getRules, RULE_KINDS } from '../model/rules.ts';
import { getView } from '../model/views.ts';
import type { AdaptableState, RuleKind, RuleKinds } from '../types/index.ts';
import { resolveView, type ResolvedView } from './view.ts';

/** The rules that a view has switched on, in its order, each with its id. */
export type ActiveRules = { [K in RuleKind]: (RuleKinds[K] & { id: string })[] };

/** Selectors of the current view. At any depth of their results, what did not change keeps its identity. */
export interface Selectors {
  selectResolvedView(state: AdaptableState): ResolvedView;
  selectActiveRules(state: AdaptableState): ActiveRules;
}

function activeRules(state: AdaptableState): ActiveRules {
  const view = getView(state);
  return objectFrom(RULE_KINDS, (name) => {
    const kind = name as RuleKind;
    return (view[ACTIVE_RULES[kind]] ?? []).flatMap((id) => {
      const rule = entryOf(getRules(state, kind), id);
      return rule ? { ...rule, id, label: rule.label ?? id } : [];
    });
  }) as ActiveRules;
}

/** Runs `compute` only when an input changes, and reuses the equal parts of its last result. */
function stable<R>(
  inputsOf: (state: AdaptableState) => unknown[],
  compute: (state: AdaptableState, last?: R) => R,
) {
  let last: { inputs: unknown[]; result: R } | undefined;
  return (state: AdaptableState): R => {
    const inputs = inputsOf(state);
    if (!last?.inputs.every((input, index) => input === inputs[index]))
      last = { inputs, result: compute(state, last?.result) };
    return last.result;
  };
}

/** Each shell makes its own, so that two on a page do not evict each other's results. */
export function createSelectors(): Selectors {
  return {
    selectResolvedView: stable<ResolvedView>(
      (state) => [state.globalEntities, getView(state)],
      (state, last) => {
        const view = share(last, resolveView(state.globalEntities, getView(state)));
        // Sharing rebuilds a changed record as an ordinary object.
        Object.setPrototypeOf(view.columnsById, null);
        return view;
      },
    ),
    selectActiveRules: stable<ActiveRules>(
      (state) => [getView(state), ...RULE_KINDS.map((kind) => state[kind])],
      (state, last) => share(last, activeRules(state)),
    ),
  };
}
