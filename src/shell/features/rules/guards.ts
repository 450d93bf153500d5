import { getOwn } from '../../../../expressions/values/index.ts';
import { getRules, type AdaptableState, type RuleKind } from '../../../../state/index.ts';
import { isViewLocked } from '../../core/services/access.ts';
import type { DialogGuards } from '../../core/services/dialogs.ts';

/** Who may open the editor of a kind of rule. A new rule is switched on in the current view, so that must not be read-only. */
export function ruleEditorGuards(kind: RuleKind): DialogGuards<{ id?: string } | undefined> {
  function isLocked(target: { id?: string } | undefined, state: AdaptableState): boolean {
    const rule = target?.id === undefined ? undefined : getOwn(getRules(state, kind), target.id);
    return rule ? !!rule.readOnly : isViewLocked(state);
  }
  return { needs: `${kind}_edit`, isLocked };
}
