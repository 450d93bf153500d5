import { useState, type ReactNode } from 'react';
import { toText } from '../../../../expressions/values/index.ts';
import { PreviewDialog } from '../../core/dialogs/PreviewDialog.tsx';
import { useFeature } from '../../core/feature-context.tsx';
import { useStrings, useView } from '../../core/hooks.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import type { CellAddress } from '../../core/services/grid-types.ts';
import { CellNotesContext } from './context.ts';
import { CELL_NOTES_STRINGS } from './strings.ts';

export function NoteDialog({ argument: cell, onClose }: DialogProps<CellAddress>): ReactNode {
  const words = useStrings(CELL_NOTES_STRINGS);
  const { cellNotesApi } = useFeature(CellNotesContext);
  const columnLabel = useView().columnsById[cell.columnId]?.label ?? cell.columnId;
  const [savedText] = useState(() => cellNotesApi.getNote(cell) ?? '');
  const [text, setText] = useState(savedText);
  return (
    <PreviewDialog
      size="small"
      title={words.title(columnLabel, toText(cell.primaryKey))}
      applyLabel={words.save}
      hasDraft={text !== savedText}
      onApply={() => cellNotesApi.setNote(cell, text)}
      onClose={onClose}
    >
      <textarea
        className="gs-input gs-note-text"
        aria-label={words.note}
        rows={5}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
    </PreviewDialog>
  );
}
