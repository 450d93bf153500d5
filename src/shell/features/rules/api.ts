import { getOwn } from '../../../../expressions/values/index.ts';
import { actions, getRules, newId, StateError, type RuleKinds } from '../../../../state/index.ts';
import type { ShellStore } from '../../core/services/store.ts';
import type { Kind } from './conditions.ts';

/** Creates or replaces a rule. */
export function setRule<K extends Kind>(
  store: ShellStore,
  kind: K,
  id: string,
  value: RuleKinds[K],
  activate?: boolean,
): void {
  store.dispatch(actions.setRule({ kind, id, value, activate } as Parameters<typeof actions.setRule>[0]));
}

interface RuleApi<Value> {
  create(rule: Value & { id?: string }): string;
  update(id: string, changes: Partial<Value>): void;
  remove(id: string): void;
  all(): (Value & { id: string })[];
}

/** What the APIs of the three kinds have in common. A new rule is switched on in the current view. */
export function ruleApi<K extends Kind>(store: ShellStore, kind: K): RuleApi<RuleKinds[K]> {
  const find = (id: string): RuleKinds[K] | undefined => getOwn(getRules(store.state, kind), id);
  return {
    create({ id = newId(kind), ...value }) {
      if (find(id)) throw new StateError('duplicate', `There is already a ${kind} "${id}".`);
      setRule(store, kind, id, value as unknown as RuleKinds[K], true);
      return id;
    },
    update(id, changes) {
      const rule = find(id);
      if (!rule) throw new StateError('not-found', `There is no ${kind} "${id}".`);
      setRule(store, kind, id, { ...rule, ...changes });
    },
    remove: (id) => store.dispatch(actions.deleteRule({ kind, id })),
    all: () => Object.entries(getRules(store.state, kind)).map(([id, rule]) => ({ ...rule, id })),
  };
}
