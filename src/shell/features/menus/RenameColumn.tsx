import type { ReactNode } from 'react';
import { RenameDialog } from '../../core/dialogs/RenameDialog.tsx';
import { useFeature } from '../../core/feature-context.tsx';
import { useShellStore, useStrings } from '../../core/hooks.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import { CALCULATED_COLUMNS_LAZY_STRINGS } from '../calculated-columns/index.ts';
import { ViewsContext } from '../views/index.ts';
import { MENUS_LAZY_STRINGS } from './lazy-strings.ts';

/** Renames a column in the current view. An empty name gives the column its own label back. */
export function RenameColumn({
  argument: { id, label },
  onClose,
}: DialogProps<{ id: string; label: string }>): ReactNode {
  const calculatedColumnWords = useStrings(CALCULATED_COLUMNS_LAZY_STRINGS);
  const words = useStrings(MENUS_LAZY_STRINGS);
  const { view } = useShellStore();
  const { viewApi } = useFeature(ViewsContext);
  const rename = (name: string): void => viewApi.updateColumn(id, { label: name || undefined });
  const isTaken = (name: string): boolean =>
    name !== label && view.columns.some((column) => column.id !== id && column.label === name);
  const errorOf = (name: string): string | undefined =>
    isTaken(name) ? calculatedColumnWords.nameTaken : undefined;
  return (
    <RenameDialog
      title={words.renameColumn}
      name={label}
      errorOf={errorOf}
      onRename={rename}
      onClose={onClose}
    />
  );
}
