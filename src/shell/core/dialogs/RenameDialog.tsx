// This file brings the component library, so only code that loads on demand may import it.
import { useState, type ReactNode } from 'react';
import { Field } from '../../ui/Field.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { useStrings } from '../hooks.ts';
import { COMMON_STRINGS } from '../services/strings.ts';
import { PreviewDialog } from './PreviewDialog.tsx';

interface RenameDialogProps {
  title: string;
  name: string;
  errorOf?: (name: string) => string | undefined;
  onRename: (name: string) => void;
  onClose: () => void;
}

/** Asks for a new name. */
export function RenameDialog({ title, name, errorOf, onRename, onClose }: RenameDialogProps): ReactNode {
  const common = useStrings(COMMON_STRINGS);
  const [draft, setDraft] = useState(name);
  const wanted = draft.trim();
  const error = errorOf?.(wanted);
  return (
    <PreviewDialog
      size="small"
      title={title}
      hasDraft={wanted !== name}
      canApply={!error}
      onApply={() => wanted !== name && onRename(wanted)}
      onClose={onClose}
    >
      <Field label={common.name} error={error}>
        <TextInput value={draft} onChange={setDraft} onFocus={({ target }) => target.select()} />
      </Field>
    </PreviewDialog>
  );
}
