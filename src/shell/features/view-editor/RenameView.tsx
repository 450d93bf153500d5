import type { ReactNode } from 'react';
import { RenameDialog } from '../../core/dialogs/RenameDialog.tsx';
import { useFeature } from '../../core/feature-context.tsx';
import { useI18n, useShellStore, useStrings } from '../../core/hooks.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import { ViewsContext } from '../views/index.ts';
import { viewNameError } from './name-error.ts';
import { VIEW_EDITOR_LAZY_STRINGS } from './lazy-strings.ts';

export function RenameView({
  argument: { id, label },
  onClose,
}: DialogProps<{ id: string; label: string }>): ReactNode {
  const words = useStrings(VIEW_EDITOR_LAZY_STRINGS);
  const store = useShellStore();
  const i18n = useI18n();
  const { viewApi } = useFeature(ViewsContext);
  return (
    <RenameDialog
      title={words.renameView}
      name={label}
      errorOf={(name) => viewNameError({ store, i18n }, name, label)}
      onRename={(name) => viewApi.renameView(id, name)}
      onClose={onClose}
    />
  );
}
