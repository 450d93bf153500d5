import type { ColumnSet } from '../../../../expressions/index.ts';
import { BLANK_LABEL, getOwn, toText } from '../../../../expressions/values/index.ts';
import type { ResolvedView } from '../../../../state/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import { formatCellValue } from '../styled-cells/index.ts';
import type { Hit } from './log.ts';

type MessageServices = Services<'store' | 'dataSource' | 'columnModel' | 'i18n'>;

const COLUMN_IN_BRACKETS = /\[([^[\]]+)\]/g;

/** The ids that a message has in brackets. */
export function columnsInMessage(message = ''): string[] {
  return [...message.matchAll(COLUMN_IN_BRACKETS)].map(([, id]) => id);
}

/**
 * Writes values into messages as their cells show them. It keeps the columns that the view had when it was made, so a
 * change can still be described after the user has left that view.
 */
export class MessageWriter {
  readonly columns: ColumnSet;
  private readonly columnsById: ResolvedView['columnsById'];
  private readonly services: MessageServices;

  constructor(services: MessageServices) {
    this.services = services;
    this.columns = services.columnModel.set;
    this.columnsById = services.store.view.columnsById;
  }

  labelOf(columnId: string): string {
    return this.columnsById[columnId].label;
  }

  /** A value of a column in the row `data`. A blank is named, so that a sentence has no gap. */
  showValue(columnId: string | undefined, value: unknown, data?: RowData): string {
    return this.format(columnId, value, data) || BLANK_LABEL;
  }

  showPrimaryKey(primaryKey: unknown, data?: RowData): string {
    const { dataSource } = this.services;
    const column = Object.values(this.columnsById).find(
      ({ field, valueGetter }) => field === dataSource.primaryKey && !valueGetter,
    );
    return this.showValue(column?.id, primaryKey, data);
  }

  /** The rule's message. Each `[column]` in it becomes the total that was judged, or else the row's value. */
  messageOf({ message }: { message?: string }, { data, describe, totalOf }: Hit): string {
    if (!message) return describe();
    return message.replace(COLUMN_IN_BRACKETS, (written, id: string) => {
      try {
        const total = totalOf?.(id);
        if (total !== undefined) return this.format(id, total);
        return data ? this.format(id, this.columns.reader(id)(data), data) : written;
      } catch {
        // The brackets name no column, or one whose own cells say why it fails.
        return written;
      }
    });
  }

  private format(columnId: string | undefined, value: unknown, data?: RowData): string {
    const column = getOwn(this.columnsById, columnId);
    return column ? formatCellValue(this.services, column, value, data) : toText(value);
  }
}
