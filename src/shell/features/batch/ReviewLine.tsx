import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { isBlank } from '../../../../expressions/values/index.ts';
import {
  useColumnModel,
  useDataSource,
  useI18n,
  useShellStore,
  useStrings,
  useView,
} from '../../core/hooks.ts';
import { readField } from '../changes/index.ts';
import { toStoredRow, type Change } from './changes.ts';
import { BATCH_LAZY_STRINGS } from './lazy-strings.ts';
import { writeValue } from './value-text.ts';

interface ReviewLineProps {
  change: Change;
  rowName: string;
  /** `subject` says which change the buttons are for. */
  renderActions: (change: Change, subject: string) => ReactNode;
}

/** One change, with its old and new value. A whole row is described by the values that the view shows. */
export function ReviewLine({ change, rowName, renderActions }: ReviewLineProps): ReactNode {
  const words = useStrings(BATCH_LAZY_STRINGS);
  const services = { store: useShellStore(), columnModel: useColumnModel(), i18n: useI18n() };
  const { primaryKey } = useDataSource();
  const view = useView();
  const { row, cell, isConflict } = change;

  function describeRow(data: object): string {
    const columns = view.pivot ? view.availableColumns : view.columns;
    const parts = columns.flatMap((column) => {
      if (column.kind !== 'data' || !column.visible || !column.field || column.field === primaryKey)
        return [];
      const value = readField(data, column.field);
      return isBlank(value) ? [] : [`${column.label}: ${writeValue(services, column.id, value)}`];
    });
    return parts.join(' · ');
  }

  let label: string;
  let oldText = '';
  let newText = '';
  let conflict = words.gone;
  if (cell) {
    label = view.columnsById[cell.columnId]?.label ?? cell.columnId;
    oldText = writeValue(services, cell.columnId, cell.original);
    newText = writeValue(services, cell.columnId, cell.value);
    conflict = words.theirs(writeValue(services, cell.columnId, cell.theirs));
  } else if (row.kind === 'removed') {
    label = words.removed;
    oldText = describeRow(toStoredRow(row, row.data));
  } else {
    label = row.kind === 'added' ? words.added : words.updated;
    newText = describeRow(row.data);
  }

  return (
    <tr>
      <th scope="row">{rowName}</th>
      <td>{label}</td>
      <td>
        <div className="gs-muted">{oldText}</div>
        {isConflict && (
          <div className="gs-inline gs-batch-problem">
            <TriangleAlert /> {conflict}
          </div>
        )}
      </td>
      <td>{newText}</td>
      <td>
        <div className="gs-inline">{renderActions(change, `${rowName}, ${label}`)}</div>
      </td>
    </tr>
  );
}
