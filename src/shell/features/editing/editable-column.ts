import { createElement, type ReactNode } from 'react';
import { isBlank, type Reading } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn } from '../../../../state/index.ts';
import { andThen, type MaybePromise } from '../../../base/index.ts';
import type { InfiniteTableColumnCellContextType, InfiniteTableEditParams } from '../../../grid/index.ts';
import type { FieldValue } from '../../core/row-fields.ts';
import type { GridColumn, RowData } from '../../core/services/grid-types.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import type { EditChecks } from './edit-checks.ts';

type EditParams = InfiniteTableEditParams<RowData>;

/** The editor's own field is there at once and takes the first keys, while the list or the calendar loads. */
const EditorPopup = onDemand(async () => (await import('./CellPopup.tsx')).CellPopup);

/**
 * A column carries what its edits need. The view cannot be asked instead: an open editor is committed when its view is left,
 * and the new view may lack the column.
 */
export interface EditableColumn {
  /** The field that its edits go to. */
  storedField?: string;
  editedColumn?: ResolvedColumn;
}

/** The cells that a gesture changes in one row are judged once. They are found by the first of them. */
const verdicts = new WeakMap<EditParams, MaybePromise<Map<unknown, Reading>>>();

function checkCells(
  checks: EditChecks,
  params: EditParams,
  cells: EditParams[],
): MaybePromise<Map<unknown, Reading>> {
  const edits = cells.map(({ column, value, filledFrom }) => {
    const { editedColumn } = column as EditableColumn;
    if (!editedColumn) throw new Error(`The column "${column.id}" is not editable.`);
    return { column: editedColumn, given: value, filledFrom };
  });
  return andThen(
    checks.checkRow(params.data, edits, { isBulk: !!params.rowEdits }),
    (readings) => new Map(cells.map(({ column }, index) => [column, readings[index]])),
  );
}

function checkCell(checks: EditChecks, params: EditParams): MaybePromise<Reading> {
  const cells = params.rowEdits ?? [params];
  let verdict = verdicts.get(cells[0]);
  if (!verdict) {
    verdict = checkCells(checks, params, cells);
    verdicts.set(cells[0], verdict);
  }
  return andThen(verdict, (readings) => readings.get(params.column) ?? { value: params.rawValue });
}

function* listFieldValues(edits: readonly EditParams[]): Iterable<FieldValue> {
  for (const { column, value } of edits) {
    const field = (column as EditableColumn).storedField;
    if (field !== undefined) yield { field, value };
  }
}

/** A box in place of `true` and `false`. Text that a format has made stays beside it, and any other value shows as it is. */
function renderCheckbox(
  { rawValue, value, isGroupRow, renderBag }: InfiniteTableColumnCellContextType<RowData>,
  label: string,
  isLocked: boolean,
): ReactNode {
  if (isGroupRow || (typeof rawValue !== 'boolean' && !isBlank(rawValue))) return renderBag.value;
  const box = createElement('span', {
    role: 'checkbox',
    className: 'gs-cell-checkbox',
    'data-toggle': '',
    'aria-label': label,
    'aria-checked': rawValue === true,
    'aria-readonly': isLocked || undefined,
  });
  return value === rawValue ? box : createElement('span', null, box, renderBag.value);
}

/** Gives a grid column the editor of its type, and has `checks` read and judge its edits. */
export function toEditableColumn(
  checks: EditChecks,
  column: GridColumn,
  source: ResolvedColumn,
  mayEdit: boolean,
): GridColumn {
  const { dataType, options, label } = source;
  const hasOwnEditor = !!column.components?.Editor;
  const isOpen = ({ data }: { data: RowData }): boolean => !checks.whyLocked(source, data);
  const isEditable = ({
    data,
    isUndo,
    rowEdits = [],
  }: Pick<EditParams, 'data' | 'isUndo' | 'rowEdits'>): boolean =>
    isUndo ? !checks.whyNotUndoable(source, data, listFieldValues(rowEdits)) : isOpen({ data });
  const editable: GridColumn & EditableColumn = {
    ...column,
    storedField: source.field,
    editedColumn: source,
    defaultEditable: mayEdit && isEditable,
    multiline: source.multiline && dataType === 'text' && !options,
    getValueToEdit: ({ rawValue, data }) => (hasOwnEditor ? rawValue : checks.toDraft(source, data)),
    shouldAcceptEdit: (params) =>
      andThen(checkCell(checks, params), ({ error }) => (error ? new Error(error) : true)),
    getValueToPersist: (params) =>
      andThen(checkCell(checks, params), ({ value, error }) => {
        if (error) throw new Error(error);
        return value;
      }),
  };
  if (hasOwnEditor) return editable;
  if (options || dataType === 'date')
    return { ...editable, components: { ...column.components, EditorPopup } };
  if (dataType !== 'boolean') return editable;
  return {
    ...editable,
    getToggledValue: ({ rawValue }) => rawValue !== true,
    renderValue:
      column.renderValue ??
      ((cell) => renderCheckbox(cell, label, cell.isGroupRow || !mayEdit || !isOpen(cell))),
  };
}
