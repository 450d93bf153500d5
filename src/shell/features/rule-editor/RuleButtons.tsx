import { Copy, Pencil, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { actions, ACTIVE_RULES, getRules, newId, type RuleKind } from '../../../../state/index.ts';
import { useCan, useShellState, useShellStore, useStrings } from '../../core/hooks.ts';
import { ReadOnlyMark } from '../../core/ReadOnlyMark.tsx';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { IconButton } from '../../ui/Button.tsx';
import { RULE_LAZY_STRINGS } from '../rules/index.ts';
import { VIEWS_STRINGS } from '../views/index.ts';

interface RuleButtonsProps {
  kind: RuleKind;
  id: string;
  label: string;
  /** Opens the editor. Without it, the rule cannot be edited here. */
  onEdit?: (id: string) => void;
  onDelete: () => void;
}

/** The buttons that the user may use on one rule: edit and delete, or for a read-only rule, duplicate. */
export function RuleButtons({ kind, id, label, onEdit, onDelete }: RuleButtonsProps): ReactNode {
  const words = useStrings(RULE_LAZY_STRINGS);
  const common = useStrings(COMMON_STRINGS);
  const { copyOf } = useStrings(VIEWS_STRINGS);
  const store = useShellStore();
  const mayEdit = useCan(`${kind}_edit`);
  const rule = useShellState((state) => getRules(state, kind)[id]);
  // Deleting a rule takes it out of every view.
  const isInReadOnlyView = useShellState(({ view }) =>
    view.views.some((other) => other.readOnly && other[ACTIVE_RULES[kind]]?.includes(id)),
  );

  function duplicate(): void {
    const value = { ...rule, label: copyOf(label), readOnly: undefined };
    const copy = { kind, id: newId(kind), value };
    store.dispatch(actions.setRule(copy as Parameters<typeof actions.setRule>[0]));
    onEdit?.(copy.id);
  }

  if (!mayEdit || !rule) return null;
  if (rule.readOnly) {
    return (
      <>
        <ReadOnlyMark />
        <IconButton size="small" icon={<Copy />} label={common.duplicateNamed(label)} onClick={duplicate} />
      </>
    );
  }
  return (
    <>
      <IconButton
        size="small"
        icon={<Pencil />}
        label={words.editRule(label)}
        disabled={!onEdit}
        onClick={() => onEdit?.(id)}
      />
      {!isInReadOnlyView && (
        <IconButton size="small" icon={<Trash2 />} label={words.deleteRule(label)} onClick={onDelete} />
      )}
    </>
  );
}
