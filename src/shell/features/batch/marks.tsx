import { Minus, Plus, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ResolvedView } from '../../../../state/index.ts';
import { classNames } from '../../../base/index.ts';
import { extendColumn } from '../../core/extend-column.ts';
import type { ColumnTransform } from '../../core/feature.ts';
import type { TableProps } from '../../core/services/grid-types.ts';
import type { I18n } from '../../core/services/i18n.ts';
import { BATCH_LAZY_STRINGS } from './lazy-strings.ts';
import type { BatchServices, WaitingRow } from './types.ts';
import { writeValue } from './value-text.ts';
import { isInConflict, type WaitingRows } from './waiting-rows.ts';

/** A sign in a cell. A screen reader reads its label with the cell, and others get a tooltip. */
function Mark({ kind, label, children }: { kind: string; label: string; children?: ReactNode }): ReactNode {
  return (
    <span className="gs-batch-mark" data-kind={kind} role="img" aria-label={label} title={label}>
      {children}
    </span>
  );
}

/** Shows a batch in the grid. Each kind of change has a shape of its own, besides its colour. */
export class Marks {
  private readonly services: BatchServices;
  private readonly rows: WaitingRows;

  constructor(services: BatchServices, rows: WaitingRows) {
    this.services = services;
    this.rows = rows;
  }

  /** Only the columns that have something to show are changed. The first one carries the sign of a whole row. */
  createTransform(view: ResolvedView, i18n: I18n): ColumnTransform {
    const words = i18n.strings(BATCH_LAZY_STRINGS);
    const rows = this.rows.list();
    const changedFields = new Set(rows.flatMap(({ cells }) => [...cells.keys()]));
    const hasWholeRows = rows.some(({ kind }) => kind !== 'updated');
    const shown = view.columns.filter(({ kind, visible }) => kind === 'data' && visible);
    const firstId = (shown.find(({ pinned }) => pinned === 'start') ?? shown[0])?.id;

    return (column, source) => {
      if (source.kind !== 'data') return column;
      const { id, field = '' } = source;
      const isKey = field === this.services.dataSource.primaryKey;
      if (!changedFields.has(field) && !(hasWholeRows && (isKey || id === firstId))) return column;

      const renderMark = ({ kind, cells }: WaitingRow): ReactNode => {
        if (kind !== 'updated') {
          const icon = kind === 'added' ? <Plus /> : <Minus />;
          return (
            id === firstId && (
              <Mark kind={kind} label={words[kind]}>
                {icon}
              </Mark>
            )
          );
        }
        const cell = cells.get(field);
        if (!cell) return null;
        const stored = writeValue(this.services, cell.columnId, cell.theirs);
        if (!isInConflict(cell)) return <Mark kind="changed" label={words.changedFrom(stored)} />;
        return (
          <Mark kind="conflict" label={words.theirs(stored)}>
            <TriangleAlert />
          </Mark>
        );
      };

      return extendColumn(column, {
        className: ({ rowInfo }) => {
          const row = rowInfo.isGroupRow ? undefined : this.rows.get(rowInfo.id);
          const cell = row?.kind === 'updated' ? row.cells.get(field) : undefined;
          return cell && (isInConflict(cell) ? 'gs-batch-conflict' : 'gs-batch-changed');
        },
        renderValue: ({ rowInfo, renderBag }) => {
          const row = rowInfo.isGroupRow ? undefined : this.rows.get(rowInfo.id);
          if (!row) return renderBag.value;
          return (
            <>
              {renderMark(row)}
              {isKey && this.rows.isProvisional(row.key) ? words.newKey : renderBag.value}
            </>
          );
        },
      });
    };
  }

  addToTable(props: TableProps): TableProps {
    const given = props.rowClassName;
    return {
      ...props,
      rowClassName: (params) => {
        const kind = params.isGroupRow ? undefined : this.rows.get(params.rowInfo.id)?.kind;
        const own = kind && kind !== 'updated' && `gs-batch-${kind}`;
        return classNames(typeof given === 'function' ? given(params) : given, own);
      },
    };
  }
}
