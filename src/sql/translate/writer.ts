import { isBlank, toNumber, toText } from '../../../expressions/values/index.ts';
import { Bindings } from '../bindings.ts';
import type { Dialect } from '../database.ts';
import { refuse } from '../errors.ts';
import type { DeclaredTable } from '../table.ts';
import { Clock } from './clock.ts';
import { BLANK, FALSE, text, TRUE, type Term, type TermType } from './term.ts';

/** What the meaning of an expression depends on, besides the row. */
export interface Settings {
  caseSensitive?: boolean;
  timeZone?: string;
  now?: number;
  holidays?: readonly string[];
}

export const TYPE_NAMES = {
  number: 'a number',
  text: 'text',
  boolean: 'true or false',
  date: 'a date',
  blank: 'blank',
};

/** Few enough digits for every database's decimals. */
const PLAIN_NUMBER = /^(?=.{1,38}$)-?\d+(\.\d+)?$/;

/** Makes the terms of one request, and converts them from type to type. */
export class Writer {
  readonly dialect: Dialect;
  readonly bindings: Bindings;
  readonly clock: Clock;
  readonly settings: Settings & { now: number };
  readonly table: DeclaredTable;

  constructor(dialect: Dialect, table: DeclaredTable, settings: Settings) {
    this.dialect = dialect;
    this.table = table;
    this.bindings = new Bindings(dialect);
    this.clock = new Clock(settings.timeZone ?? 'UTC');
    this.settings = { ...settings, now: settings.now ?? Date.now() };
  }

  /** A declared column, if there is one for this field. */
  column(field: string): Term | undefined {
    const stored = this.table.columns.get(field);
    if (!stored) return undefined;
    const { dialect } = this;
    const { sql, type, blanks } = stored;
    switch (type) {
      case 'text': {
        const cast = dialect.cast(sql, 'text');
        return { type, sql: blanks ? text(cast).sql : cast, stored: { sql: cast, type } };
      }
      case 'boolean':
        return { type, sql: dialect.cast(sql, type) };
      case 'float':
        return {
          type: 'number',
          sql: blanks ? dialect.withoutNaN(dialect.cast(sql, type)) : dialect.cast(sql, type),
        };
      case 'integer':
      case 'decimal':
        return { type: 'number', sql: dialect.cast(sql, 'float'), stored };
      default:
        return {
          type: 'date',
          sql: type === 'instant' ? this.inZone(dialect.millis(sql, type)) : dialect.millis(sql, type),
          stored,
        };
    }
  }

  inZone(utc: string): string {
    return this.clock.zone === 'UTC' ? utc : this.dialect.inZone(utc, this.bindings.text(this.clock.zone));
  }

  /** A value from the request as a term of `type`, or undefined if it is not one. */
  constant(value: unknown, type: Term['type']): Term | undefined {
    if (isBlank(value)) return BLANK;
    switch (type) {
      case 'number': {
        const constant = toNumber(value);
        if (!Number.isFinite(constant)) return undefined;
        // A double this large may stand for any of several integers.
        const isVague = typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
        const digits = !isVague && PLAIN_NUMBER.test(String(value)) ? String(value) : undefined;
        return { type, constant, digits, sql: this.float(constant) };
      }
      case 'date':
        return this.dateAt(this.clock.read(value));
      case 'boolean': {
        const constant = String(value) === 'true';
        return constant || String(value) === 'false'
          ? { type, constant, sql: constant ? TRUE : FALSE }
          : undefined;
      }
      default: {
        const constant = toText(value);
        return { type: 'text', constant, length: constant.length, sql: this.bindings.text(constant) };
      }
    }
  }

  dateAt(constant: number): Term | undefined {
    return Number.isNaN(constant) ? undefined : { type: 'date', constant, sql: this.float(constant) };
  }

  float(value: number): string {
    return this.bindings.bind({ type: 'float', value: String(value) });
  }

  /** The term as one of `type`. Only a blank changes its type. */
  typed(term: Term, type: TermType): Term {
    if (term.type === type) return term;
    if (term.type !== 'blank')
      refuse(`The database cannot use ${TYPE_NAMES[term.type]} as ${TYPE_NAMES[type]}.`);
    return { type, sql: this.dialect.cast('NULL', type === 'date' || type === 'number' ? 'float' : type) };
  }

  /** Brings alternatives to their one type. */
  alike(terms: readonly Term[]): { type: Term['type']; terms: readonly Term[] } {
    const [type, other] = new Set(terms.flatMap((term) => (term.type === 'blank' ? [] : [term.type])));
    if (other) {
      refuse(
        `On the server, a value cannot be ${TYPE_NAMES[type]} in some rows and ${TYPE_NAMES[other]} in others. CONCAT makes text of any.`,
      );
    }
    return type ? { type, terms: terms.map((term) => this.typed(term, type)) } : { type: 'blank', terms };
  }

  /** As a cell with no format shows it. A blank is `''`. */
  textOf(term: Term): string {
    const { dialect } = this;
    const { type, sql, stored } = term;
    if (type === 'text') return term.constant === undefined ? `coalesce(${stored?.sql ?? sql}, '')` : sql;
    if (type === 'blank') return dialect.cast("''", 'text');
    if (type === 'boolean') return `CASE WHEN ${sql} THEN 'true' WHEN NOT ${sql} THEN 'false' ELSE '' END`;
    if (type === 'number')
      return `coalesce(${stored?.type === 'integer' ? dialect.cast(stored.sql, 'text') : dialect.numberText(`(${sql} + 0)`)}, '')`;
    return `coalesce(${dialect.replace(dialect.replace(dialect.dateText(sql), "' 00:00:00.000'", "''"), "'.000'", "''")}, '')`;
  }

  /** As `textOf`, in lower case if case is to be ignored. */
  searchable(term: Term, ignoreCase: boolean): string {
    if (!ignoreCase) return this.textOf(term);
    return typeof term.constant === 'string'
      ? this.bindings.text(term.constant.toLowerCase())
      : this.dialect.changeCase(this.textOf(term), 'lower');
  }

  /** As a condition, in which null stands for false. */
  truthOf(term: Term): string {
    return term.condition ?? this.typed(term, 'boolean').sql;
  }

  /** A text in the table's language, for comparing. */
  collated(sql: string): string {
    const { language } = this.table;
    return language && this.dialect.collatesAnywhere ? `(${sql} ${this.dialect.collation(language)})` : sql;
  }

  /** One item of ORDER BY. Blanks are last both ways. */
  ordering(sql: string, type: Term['type'], dir: 1 | -1, blanks = true): string {
    const { language } = this.table;
    const direction = `${dir === 1 ? 'ASC' : 'DESC'}${blanks ? ' NULLS LAST' : ''}`;
    if (type !== 'text' || !language) return `${sql} ${direction}`;
    return this.dialect.collatesAnywhere
      ? `${this.collated(sql)} ${direction}`
      : `${sql} ${direction} ${this.dialect.collation(language)}`;
  }
}
