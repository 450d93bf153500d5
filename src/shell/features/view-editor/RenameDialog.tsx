import { useState, type ReactNode } from 'react';
import { useShell } from '../../core/context.ts';
import type { DialogProps } from '../../core/feature.ts';
import { PreviewDialog } from '../../core/dialogs/PreviewDialog.tsx';
import { Field } from '../../ui/Field.tsx';
import { TextInput } from '../../ui/inputs.tsx';
import { viewNameError } from './names.ts';

interface RenameDialogProps {
  title: string;
  name: string;
  errorOf?: (name: string) => string | undefined;
  onRename: (name: string) => void;
  onClose: () => void;
}

export function RenameDialog({ title, name, errorOf, onRename, onClose }: RenameDialogProps): ReactNode {
  const { strings } = useShell();
  const [draft, setDraft] = useState(name);
  const wanted = draft.trim();
  const error = errorOf?.(wanted);
  return (
    <PreviewDialog
      size="small"
      title={title}
      canApply={!error}
      onApply={() => wanted !== name && onRename(wanted)}
      onClose={onClose}
    >
      <Field label={strings.common.name} error={error}>
        <TextInput value={draft} onChange={setDraft} onFocus={({ target }) => target.select()} />
      </Field>
    </PreviewDialog>
  );
}

export function RenameView({
  argument: { id, label },
  onClose,
}: DialogProps<{ id: string; label: string }>): ReactNode {
  const shell = useShell();
  return (
    <RenameDialog
      title={shell.strings.viewEditor.renameView}
      name={label}
      errorOf={(name) => viewNameError(shell, name, label)}
      onRename={(name) => shell.api.viewApi.renameView(id, name)}
      onClose={onClose}
    />
  );
}
