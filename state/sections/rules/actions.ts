import { createAction } from '@reduxjs/toolkit';
import type { RuleKind, RuleKinds } from './types.ts';

export interface RuleAddress<Kind extends RuleKind = RuleKind> {
  kind: Kind;
  id: string;
}

type RuleEntry = { [Kind in RuleKind]: RuleAddress<Kind> & { value: RuleKinds[Kind] } }[RuleKind];

/** Creates or replaces a rule. `activate` switches it on in a view, by default the current one. */
export const setRule = createAction<RuleEntry & { viewId?: string; activate?: boolean }>('rules/setRule');

/** A rule that is switched on goes last, so it wins where it overlaps others. */
export const setRuleActive = createAction<RuleAddress & { viewId?: string; active: boolean }>(
  'rules/setRuleActive',
);

/** Deletes a rule, and switches it off in every view. */
export const deleteRule = createAction<RuleAddress>('rules/deleteRule');
