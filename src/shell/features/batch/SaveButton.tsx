import type { ReactNode } from 'react';
import { useCan, useStrings } from '../../core/hooks.ts';
import { Button, type ButtonProps } from '../../ui/index.ts';
import type { Batch } from './batch.ts';
import { BATCH_LAZY_STRINGS } from './lazy-strings.ts';

interface SaveButtonProps extends Pick<ButtonProps, 'size'> {
  batch: Batch;
  /** Called if a conflict keeps the batch from being saved. Without it, a conflict disables the button. */
  onConflict?: () => void;
  onSaved?: () => void;
}

/** Saves a batch. Its parent follows the batch, and shows the `failure` of a save. */
export function SaveButton({ batch, size, onConflict, onSaved }: SaveButtonProps): ReactNode {
  const words = useStrings(BATCH_LAZY_STRINGS);
  if (!useCan('data_edit')) return null;
  const hasConflict = (): boolean => batch.changes.some(({ isConflict }) => isConflict);
  const isDisabled = batch.count === 0 || batch.isSaving || (!onConflict && hasConflict());
  const save = (): void => {
    batch.save().then(onSaved, () => hasConflict() && onConflict?.());
  };
  return (
    <Button
      size={size}
      variant="contained"
      aria-disabled={isDisabled || undefined}
      onClick={isDisabled ? undefined : save}
    >
      {batch.isSaving ? words.saving : words.save}
    </Button>
  );
}
