import { useState, type ReactNode } from 'react';
import { useColumnModel, useI18n, useShellStore } from '../../core/hooks.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import { useDraft } from '../rule-editor/index.ts';
import { newColorRule, toColorRule } from './color-rule.ts';
import { ColorRuleEditor } from './ColorRuleEditor.tsx';
import type { StyledCellTarget } from './dialogs.ts';
import { StyledCellEditor } from './StyledCellEditor.tsx';

/** Opens a rule in the lists if they can say all of it, and otherwise in the full editor. */
export function StyledCellDialog({ argument, onClose }: DialogProps<StyledCellTarget>): ReactNode {
  const services = { store: useShellStore(), columnModel: useColumnModel(), i18n: useI18n() };
  const draft = useDraft('styledCell', argument);
  const [colorRule, setColorRule] = useState(() => {
    if (!draft.isNew) return toColorRule(services, draft.rule);
    const column = argument?.isColorRule && services.store.view.columnsById[argument.columnId ?? ''];
    return column ? newColorRule(column, argument.figure) : undefined;
  });
  const [hasDraft, setHasDraft] = useState(false);
  if (!colorRule) return <StyledCellEditor draft={draft} hasDraft={hasDraft} onClose={onClose} />;
  return (
    <ColorRuleEditor
      draft={draft}
      initial={colorRule}
      onClose={onClose}
      onUseFormula={(rule, isChanged) => {
        draft.change(rule);
        setHasDraft(isChanged);
        setColorRule(undefined);
      }}
    />
  );
}
