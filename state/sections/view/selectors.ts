import { createSelector, createSelectorCreator, lruMemoize } from '@reduxjs/toolkit';
import { getOwn } from '../../../expressions/values/index.ts';
import { share, StateError } from '../../data/index.ts';
import type { GlobalEntities } from '../entities/index.ts';
import { ACTIVE_RULES, getRules, type RuleKind, type RuleKinds, type RuleSections } from '../rules/index.ts';
import { missingView } from './checks.ts';
import { resolveView, type ResolvedView } from './resolve-view.ts';
import type { AdaptableView, ViewState } from './types.ts';
import { findView, type ViewContext } from './views.ts';

/** The rules that a view has switched on, in its order, each with its id. */
export type ActiveRules = { [Kind in RuleKind]: (RuleKinds[Kind] & { id: string })[] };

/** Selectors of the current view. At any depth of their results, what did not change keeps its identity. */
export interface Selectors {
  selectResolvedView(state: ViewContext): ResolvedView;
  selectActiveRules(state: ViewContext & RuleSections): ActiveRules;
}

/** The view with this id, by default the current one. Throws a `StateError` if there is none. */
export function getView(state: { view: ViewState }, viewId?: string): AdaptableView {
  const view = findView(state.view, viewId);
  if (view) return view;
  const { code, message } = missingView(viewId);
  throw new StateError(code, message);
}

/** Remembers the last call, as `lruMemoize` does, and builds each new result from the equal parts of the one before. */
function memoizeAndShare<Compute extends (...inputs: never[]) => unknown>(compute: Compute) {
  let last: unknown;
  const sharing = (...inputs: never[]): unknown => {
    last = share(last, compute(...inputs));
    return last;
  };
  return lruMemoize(sharing as Compute);
}

const createSharingSelector = createSelectorCreator({ memoize: memoizeAndShare, argsMemoize: lruMemoize });

function createActiveRulesSelector<Kind extends RuleKind>(kind: Kind) {
  return createSharingSelector(
    [
      (state: ViewContext & RuleSections) => getView(state)[ACTIVE_RULES[kind]],
      (state: ViewContext & RuleSections) => getRules(state, kind),
    ],
    (activeIds: string[] | undefined, rules: Record<string, RuleKinds[Kind]>) =>
      (activeIds ?? []).flatMap((id) => {
        const rule = getOwn(rules, id);
        return rule ? [{ ...rule, id, label: rule.label ?? id }] : [];
      }),
  );
}

/** Each shell makes its own, so that two on a page do not evict each other's results. `adaptView` has the last word on the view. */
export function createSelectors(adaptView = (view: ResolvedView): ResolvedView => view): Selectors {
  return {
    selectResolvedView: createSharingSelector(
      [(state: ViewContext) => state.globalEntities, (state: ViewContext) => getView(state)],
      (global: GlobalEntities, view: AdaptableView) => adaptView(resolveView(global, view)),
    ),
    selectActiveRules: createSelector(
      [
        createActiveRulesSelector('styledCell'),
        createActiveRulesSelector('flashingCell'),
        createActiveRulesSelector('alert'),
        createActiveRulesSelector('customSort'),
      ],
      (styledCell, flashingCell, alert, customSort) => ({ styledCell, flashingCell, alert, customSort }),
    ),
  };
}
