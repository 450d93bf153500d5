import type { ReactNode } from 'react';
import { useShell } from '../../core/context.ts';
import type { DialogProps } from '../../core/feature.ts';
import { RenameDialog } from '../view-editor/RenameDialog.tsx';

/** An empty name gives the column its own label back. */
export function RenameColumn({
  argument: { id, label },
  onClose,
}: DialogProps<{ id: string; label: string }>): ReactNode {
  const { api, strings, view } = useShell();
  const rename = (name: string): void => api.viewApi.updateColumn(id, { label: name || undefined });
  const isTaken = (name: string): boolean =>
    name !== label && view.columns.some((column) => column.id !== id && column.label === name);
  const errorOf = (name: string): string | undefined =>
    isTaken(name) ? strings.calculatedColumns.nameTaken : undefined;
  return (
    <RenameDialog
      title={strings.menus.renameColumn}
      name={label}
      errorOf={errorOf}
      onRename={rename}
      onClose={onClose}
    />
  );
}
