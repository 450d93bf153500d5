import { isBlank, toText, toTypedText, type Reading } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn } from '../../../../state/index.ts';
import { andThen, Memo, memoizeByKey, type MaybePromise } from '../../../base/index.ts';
import { columnFormatOf, readShownNumber } from '../../core/formats/index.ts';
import { readField } from '../../core/row-fields.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import { Choice, type OptionsServices } from '../options/index.ts';
import { readEdit } from './read-edit.ts';

/** How many rows are searched for the form of a date or a number, when the edited cell is blank. */
const SAMPLED_ROWS = 1000;

export type ReaderServices = Services<'store' | 'dataSource' | 'columnModel' | 'i18n'> & OptionsServices;

/** What the user gives to one cell. */
export interface GivenValue {
  column: ResolvedColumn;
  /** Typed or pasted text, what an editor holds, or a value. */
  given: unknown;
  /** In a fill along a column, the value that `given` was made from. */
  filledFrom?: { rawValue: unknown };
}

/** Turns cells into what editors hold, and that back into values. */
export class CellReader {
  private readonly services: ReaderServices;
  private readonly getSampleMemo = memoizeByKey((_column: ResolvedColumn) => new Memo<unknown>());

  constructor(services: ReaderServices) {
    this.services = services;
  }

  /** It does not ask the current view, which an open editor may outlive. A getter that throws counts as blank. */
  valueIn({ field = '', valueGetter }: ResolvedColumn, data: RowData): unknown {
    try {
      return valueGetter ? valueGetter({ data }) : readField(data, field);
    } catch {
      return undefined;
    }
  }

  /** What an editor starts with. A host's own editor gets the value itself. */
  toDraft(column: ResolvedColumn, value: unknown): unknown {
    const { columnModel, i18n } = this.services;
    const text =
      columnModel.labelsOf(column)?.labelOf(value) ?? toTypedText(value, column.dataType, i18n.locale);
    const isOneOption = column.options && column.dataType !== 'array' && !isBlank(value);
    return isOneOption ? new Choice({ value, label: text }) : text;
  }

  /** Whether the cell was left as its editor offered it. */
  isUnchanged({ column, given }: GivenValue, data: RowData): boolean {
    const draft = this.toDraft(column, this.valueIn(column, data));
    if (!(draft instanceof Choice)) return given === draft;
    return given instanceof Choice ? toText(given.value) === toText(draft.value) : given === draft.label;
  }

  /** Reads a value by the column's type and options. `completes` lets part of a label stand for an option. */
  read(edit: GivenValue, data: RowData, completes: boolean): MaybePromise<Reading> {
    const { column, given, filledFrom } = edit;
    const current = this.valueIn(column, data);
    const { dataType: type } = column;
    const sample = (): unknown => (isBlank(current) ? this.findSample(column) : current);
    const readByType = (value: unknown): Reading =>
      readEdit(value, { type, locale: this.services.i18n.locale, current, sample });
    // Going through text could lose digits, or split a list's items.
    const isCopy = filledFrom && !column.valueGetter;
    if (!column.options)
      return isCopy ? { value: filledFrom.rawValue } : readByType(this.withoutFormat(edit));
    if (toText(given).trim() === '') return readByType('');

    // Text that was left alone means the cell's own option, even if another has the same label.
    const isOwnValue = this.isUnchanged(edit, data);
    const meant =
      isOwnValue || isCopy ? this.toMatched(column, isCopy ? filledFrom.rawValue : current) : given;
    return andThen(this.services.loadOptionLookup(), (lookup) =>
      andThen(lookup.read(meant, { column, data, completes }), (reading) => {
        const takesColumnsForm = !reading.error && (type === 'number' || type === 'date');
        return takesColumnsForm ? readByType(reading.value) : reading;
      }),
    );
  }

  /** A number as its cell shows it, such as `75 bp`, becomes the plain number. */
  private withoutFormat({ column, given }: GivenValue): unknown {
    const { store, i18n } = this.services;
    if (column.dataType !== 'number' || typeof given !== 'string') return given;
    const format = columnFormatOf(store.rules, column, 'data');
    const decimal =
      format?.cellFormatType === 'number' ? readShownNumber(given, format, i18n.locale) : undefined;
    return decimal === undefined ? given : toTypedText(decimal, 'number', i18n.locale);
  }

  /** A value in a form that is matched against the options' values, and never against their labels. */
  private toMatched(column: ResolvedColumn, value: unknown): unknown {
    const toChoice = (item: unknown): Choice =>
      new Choice({
        value: item,
        label: this.services.columnModel.labelsOf(column)?.labelOf(item) ?? toText(item),
      });
    return Array.isArray(value) ? value.map(toChoice) : toChoice(value);
  }

  private findSample(column: ResolvedColumn): unknown {
    const { dataSource } = this.services;
    return this.getSampleMemo(column).get([dataSource.api.getOriginalDataArray()], () => {
      const row = dataSource
        .getAllRows()
        .slice(0, SAMPLED_ROWS)
        .find((data) => !isBlank(this.valueIn(column, data)));
      return row && this.valueIn(column, row);
    });
  }
}
