import type { ReactNode } from 'react';
import { useInfiniteColumnEditor } from '../../../grid/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import { DatePicker } from './DatePicker.tsx';
import type { EditableColumn } from './editable-column.ts';
import { OptionPicker } from './OptionPicker.tsx';

/** The list or the calendar under a cell's editor. Picking from it ends the edit. */
export function CellPopup({ input }: { input: HTMLElement }): ReactNode {
  const { column, rowInfo, value, setValue, confirmEdit } = useInfiniteColumnEditor<RowData>();
  const { editedColumn } = column as EditableColumn;
  if (!editedColumn) return null;
  const Picker = editedColumn.options ? OptionPicker : DatePicker;
  return (
    <Picker
      input={input}
      column={editedColumn}
      data={rowInfo.data}
      value={value}
      onChange={setValue}
      onPick={confirmEdit}
    />
  );
}
