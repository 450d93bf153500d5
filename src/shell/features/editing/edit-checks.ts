import { errorText, type Reading } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn } from '../../../../state/index.ts';
import { allOf, andThen, callThen, type MaybePromise, type Unsubscribe } from '../../../base/index.ts';
import { withFields, type FieldValue } from '../../core/row-fields.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import { CellReader, type GivenValue, type ReaderServices } from './cell-reader.ts';
import { EDITING_STRINGS } from './strings.ts';

/** How the values of a row came about. */
export interface CheckOptions {
  /** The row is not stored yet. It is never locked, its key can be given, and values left as they were are judged too. */
  isNew?: boolean;
  /** They are a paste, a fill or a bulk edit. Text must name an option in full, and the cells that pass are stored without those that fail. */
  isBulk?: boolean;
}

/** What one gesture would do to a row. */
export interface RowChange {
  columns: ResolvedColumn[];
  before: RowData;
  after: RowData;
}

/** A feature's own check. It is asked for each cell that has passed its column's, and gives a reason to refuse it. */
export type EditRule = (column: ResolvedColumn, change: RowChange) => string | undefined;

/** A feature's reason why no cell of a stored row can be edited now. */
type RowLock = (data: RowData) => string | undefined;

/** The values that one gesture gives to a row, and what has become of each so far. */
class RowEdit {
  readonly data: RowData;
  readonly edits: readonly GivenValue[];
  readonly readings = new Map<GivenValue, Reading>();

  constructor(data: RowData, edits: readonly GivenValue[]) {
    this.data = data;
    this.edits = edits;
  }

  /** The edits that have been read, and not refused. */
  get passing(): GivenValue[] {
    return this.edits.filter((edit) => this.readings.has(edit) && !this.readings.get(edit)?.error);
  }

  /** The row with every passing value in place, but for that of `except`. */
  getRow(except?: GivenValue): RowData {
    const values = this.passing
      .filter((edit) => edit !== except)
      .map((edit) => ({ field: edit.column.field ?? '', value: this.readings.get(edit)?.value }));
    return values.length > 0 ? withFields(this.data, values) : this.data;
  }
}

/** The checks that every change of a cell passes, whether it is typed, pasted, filled, cleared or made in a form. */
export class EditChecks {
  private readonly services: ReaderServices & Services<'access'>;
  private readonly reader: CellReader;
  private readonly locks = new Set<RowLock>();
  private readonly rules = new Set<EditRule>();

  constructor(services: ReaderServices & Services<'access'>) {
    this.services = services;
    this.reader = new CellReader(services);
  }

  /** Call it from the feature's `create`. */
  addLock(lock: RowLock): void {
    this.locks.add(lock);
  }

  addRule(rule: EditRule): Unsubscribe {
    this.rules.add(rule);
    return () => {
      this.rules.delete(rule);
    };
  }

  /** Why the user cannot edit a cell, or undefined if they can. */
  whyLocked(column: ResolvedColumn, data: RowData, { isNew }: CheckOptions = {}): string | undefined {
    const { access, dataSource, i18n } = this.services;
    const words = i18n.strings(EDITING_STRINGS);
    if (!access.can('data_edit')) return words.readOnlyUser;
    if (column.expression !== undefined || column.field === undefined) return words.calculated(column.label);
    if (column.field === dataSource.primaryKey) return isNew ? undefined : words.keyField;
    if (!column.editable) return words.readOnlyColumn(column.label);
    if (isNew) return undefined;
    if (column.aggregation && dataSource.isParent(data)) return words.aggregated(column.label);
    for (const lock of this.locks) {
      const reason = lock(data);
      if (reason) return reason;
    }
    try {
      const isAllowed = !column.isRowEditable || column.isRowEditable({ data });
      return isAllowed ? undefined : words.lockedRow(column.label);
    } catch (error) {
      return errorText(error);
    }
  }

  /** As `whyLocked`, for an undo that puts `restored` back in the row. A lock that those values lift came from the edit itself. */
  whyNotUndoable(column: ResolvedColumn, data: RowData, restored: Iterable<FieldValue>): string | undefined {
    const reason = this.whyLocked(column, data);
    return reason && this.whyLocked(column, withFields(data, restored)) && reason;
  }

  /** What a field for this cell starts with. `checkRow` takes it, changed or not, as `given`. */
  toDraft(column: ResolvedColumn, data: RowData): unknown {
    return this.reader.toDraft(column, this.reader.valueIn(column, data));
  }

  /**
   * Reads and judges the values that one gesture gives to a row, and returns what to store for each, or why it is refused.
   * Each cell is judged with the others' new values in place, so a country and its city can change together. It answers
   * at once unless a host's function, or code that is still loading, makes it wait. It neither throws nor rejects.
   */
  checkRow(data: RowData, edits: readonly GivenValue[], options: CheckOptions = {}): MaybePromise<Reading[]> {
    return callThen<Map<GivenValue, Reading>, Reading[]>(
      () => this.judge(data, edits, options),
      (readings) =>
        edits.map((edit) => readings.get(edit) ?? { value: this.reader.valueIn(edit.column, data) }),
      (error) => edits.map(() => ({ error: errorText(error) })),
    );
  }

  /** A cell with no reading keeps its value. */
  private judge(
    data: RowData,
    edits: readonly GivenValue[],
    options: CheckOptions,
  ): MaybePromise<Map<GivenValue, Reading>> {
    const row = new RowEdit(data, edits);
    if (!options.isNew && edits.every((edit) => this.reader.isUnchanged(edit, data))) return row.readings;
    // A function's options may depend on the row's other values, so those are read first.
    const asksHost = ({ column }: GivenValue): boolean => typeof column.options === 'function';
    let reading: MaybePromise<void> = undefined;
    for (const edit of [...edits.filter((each) => !asksHost(each)), ...edits.filter(asksHost)]) {
      reading = andThen(reading, () => this.read(row, edit, options));
    }
    return andThen(reading, () => {
      const readCount = row.passing.length;
      return andThen(allOf(row.passing.map((edit) => this.validate(row, edit))), (reasons) => {
        for (const [index, edit] of row.passing.entries()) {
          const error = reasons[index];
          if (error) row.readings.set(edit, { error });
        }
        if (row.passing.length === readCount) this.applyRules(row);
        const { passing } = row;
        if (!options.isBulk || passing.length === readCount) return row.readings;
        // The rest were judged beside a value that will not be stored.
        const refused = [...row.readings].filter(([, { error }]) => error);
        return andThen(this.judge(data, passing, options), (again) => new Map([...refused, ...again]));
      });
    });
  }

  private read(row: RowEdit, edit: GivenValue, options: CheckOptions): MaybePromise<void> {
    const { column } = edit;
    const error = this.whyLocked(column, row.data, options);
    const completes = !options.isBulk && !column.components?.Editor;
    const data = column.options ? row.getRow() : row.data;
    return andThen(error ? { error } : this.reader.read(edit, data, completes), (reading: Reading) => {
      row.readings.set(edit, reading);
    });
  }

  private validate(row: RowEdit, edit: GivenValue): MaybePromise<string | undefined> {
    const { validate } = edit.column;
    if (!validate) return undefined;
    const { notAllowed } = this.services.i18n.strings(EDITING_STRINGS);
    const toReason = (verdict: unknown): string | undefined => {
      if (verdict === false) return notAllowed;
      return typeof verdict === 'string' || verdict instanceof Error ? errorText(verdict) : undefined;
    };
    return callThen<unknown, string | undefined>(
      () => validate({ value: row.readings.get(edit)?.value, data: row.getRow(edit) }),
      toReason,
      (error) => errorText(error) || notAllowed,
    );
  }

  private applyRules(row: RowEdit): void {
    if (this.rules.size === 0) return;
    const { passing } = row;
    const change = { columns: passing.map(({ column }) => column), before: row.data, after: row.getRow() };
    for (const rule of this.rules) {
      for (const edit of row.passing) {
        const error = rule(edit.column, change);
        if (error) row.readings.set(edit, { error });
      }
    }
  }
}
