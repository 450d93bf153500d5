import { useState } from 'react';
import { getOwn } from '../../../../expressions/values/index.ts';
import { getRules, newId, type RuleKinds, type Scope } from '../../../../state/index.ts';
import { useShellStore } from '../../core/hooks.ts';
import type { Kind } from '../rules/index.ts';

/** What opens an editor: the rule to change, or else the column that a new one starts with. */
export type RuleTarget = { id?: string; columnId?: string } | undefined;

export interface Draft<K extends Kind> {
  kind: K;
  id: string;
  isNew: boolean;
  rule: RuleKinds[K];
  change(changes: Partial<RuleKinds[K]>): void;
}

/** An alert starts on the whole row, and any other rule on no column. */
function firstScopeOf(kind: Kind, target: RuleTarget): Scope | undefined {
  if (target?.columnId) return { columns: [target.columnId] };
  return kind === 'alert' ? undefined : { columns: [] };
}

/** The rule that an editor is working on. */
export function useDraft<K extends Kind>(kind: K, target: RuleTarget): Draft<K> {
  const store = useShellStore();
  const [draft, setDraft] = useState(() => {
    const saved = target?.id === undefined ? undefined : getOwn(getRules(store.state, kind), target.id);
    return {
      id: target?.id ?? newId(kind),
      isNew: !saved,
      rule: { label: '', ...(saved ?? { scope: firstScopeOf(kind, target) }) } as RuleKinds[K],
    };
  });
  return {
    ...draft,
    kind,
    change: (changes) => setDraft((last) => ({ ...last, rule: { ...last.rule, ...changes } })),
  };
}
