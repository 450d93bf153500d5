import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { extendColumn } from '../../core/extend-column.ts';
import type { ColumnTransform } from '../../core/feature.ts';
import { useCan, useShellState, useStrings } from '../../core/hooks.ts';
import { onDemand } from '../../ui/index.ts';
import { findNote } from './api.ts';
import { CELL_NOTES_STRINGS } from './strings.ts';
import { watchHoverAndFocus } from './watch-cell.ts';

const NoteTooltip = onDemand(async () => (await import('./NoteTooltip.tsx')).NoteTooltip);

/** The corner mark. A screen reader reads its label with the cell, and others get a tooltip. */
function NoteMark({ text }: { text: string }): ReactNode {
  const words = useStrings(CELL_NOTES_STRINGS);
  const mark = useRef<HTMLSpanElement>(null);
  const [cellInUse, setCellInUse] = useState<Element>();
  useEffect(() => {
    const cell = mark.current?.closest('[role="gridcell"]');
    if (!cell) return undefined;
    return watchHoverAndFocus(cell, (isInUse) => setCellInUse(isInUse ? cell : undefined));
  }, []);
  return (
    <>
      <span ref={mark} className="gs-note-mark" role="img" aria-label={words.mark(text)} />
      {cellInUse && <NoteTooltip cell={cellInUse} text={text} onDismiss={() => setCellInUse(undefined)} />}
    </>
  );
}

/** Marks the cells that have notes. A column with none stays as it is, and so costs nothing. */
export function useNoteMarks(): ColumnTransform | undefined {
  const notes = useShellState((state) => state.cellNotes);
  const seesNotes = useCan('cellNote_view');
  return useMemo(() => {
    if (!seesNotes || Object.keys(notes).length === 0) return undefined;
    return (column, source) => {
      if (source.kind !== 'data' || !Object.hasOwn(notes, source.id)) return column;
      return extendColumn(column, {
        renderValue({ rowInfo, renderBag }) {
          const text = !rowInfo.isGroupRow && findNote(notes, rowInfo.id, source.id);
          if (!text) return renderBag.value;
          return (
            <>
              <span className="gs-ellipsis">{renderBag.value}</span>
              <NoteMark text={text} />
            </>
          );
        },
      });
    };
  }, [notes, seesNotes]);
}
