import { isBlank, toNumber, toNumberKey, toText } from '../../../expressions/values/index.ts';
import { Bindings } from '../core/bindings.ts';
import type { Dialect, Parameter, Statement } from '../core/database.ts';
import { refuse } from '../core/errors.ts';
import { isOfKind, type Table } from '../core/table.ts';
import { Clock } from './clock.ts';
import { BLANK, FALSE, isLong, TRUE, TYPE_NAMES, type Term, type TermType } from './term.ts';

/** What the meaning of an expression depends on, besides the row. */
export interface Settings {
  caseSensitive?: boolean;
  timeZone?: string;
  now?: number;
  holidays?: readonly string[];
}

/** What is known of the database. */
export interface Schema {
  dialect: Dialect;
  table: Table;
  /** The names of the time zones that the database knows. */
  getTimeZones(): Promise<ReadonlySet<string>>;
}

/** From here on, doubles are whole, and all their digits are shown. */
const SHOWN_WHOLE = '1e15';

/** Makes the terms of one request, and converts them from type to type. */
export class Writer {
  readonly dialect: Dialect;
  readonly table: Table;
  readonly bindings: Bindings;
  readonly clock: Clock;
  readonly settings: Settings & { now: number };
  /** Whether expressions compare text in any case. */
  readonly ignoresCase: boolean;
  private readonly schema: Schema;
  /** Gets its value when a statement uses it. Most never do, as bounds are converted here. */
  private readonly zone: Parameter = { type: 'text', value: '' };
  private readonly zoneSql: string;

  constructor(schema: Schema, settings: Settings) {
    this.schema = schema;
    this.dialect = schema.dialect;
    this.table = schema.table;
    this.bindings = new Bindings(schema.dialect);
    this.zoneSql = this.bindings.bind(this.zone);
    this.clock = new Clock(settings.timeZone ?? 'UTC');
    this.settings = { ...settings, now: settings.now ?? Date.now() };
    this.ignoresCase = !settings.caseSensitive;
  }

  /** What the user's clocks show at a time in UTC. */
  inZone(utc: string): string {
    return this.clock.isUtc ? utc : this.dialect.inZone(utc, this.zoneSql);
  }

  /** Makes a query ready to run. */
  async finish(sql: string): Promise<Statement> {
    const statement = this.bindings.finish(sql);
    if (statement.parameters.includes(this.zone)) {
      this.zone.value = this.clock.nameAmong(await this.schema.getTimeZones());
    }
    return statement;
  }

  /** A value from the request as a term of `type`, or undefined if it is not one. */
  constant(value: unknown, type: Term['type']): Term | undefined {
    if (isBlank(value)) return BLANK;
    switch (type) {
      case 'number': {
        const constant = toNumber(value);
        if (!Number.isFinite(constant)) return undefined;
        return { type, constant, digits: String(toNumberKey(value)), sql: this.float(constant) };
      }
      case 'date': {
        const reading = this.clock.read(value);
        return reading && { ...this.dateAt(reading.date), instant: reading.instant };
      }
      case 'boolean':
        if (String(value) === 'true') return { type, constant: true, sql: TRUE };
        return String(value) === 'false' ? { type, constant: false, sql: FALSE } : undefined;
      default:
        return this.textConstant(toText(value));
    }
  }

  textConstant(constant: string): Term {
    return { type: 'text', constant, length: constant.length, sql: this.bindings.text(constant) };
  }

  dateAt(constant: number): Term {
    return { type: 'date', constant, sql: this.float(constant) };
  }

  float(value: number): string {
    return this.bindings.bind({ type: 'float', value: String(value) });
  }

  /** A double as it is shown and compared: at 15 significant digits. */
  asShown(number: string): string {
    const rounded = this.dialect.roundToShown(number);
    if (isLong(number)) return rounded;
    return `CASE WHEN abs(${number}) < ${SHOWN_WHOLE} THEN ${rounded} ELSE ${number} END`;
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

  /** A text in which a blank may be null or `''`. That of a column is the form that an index can be made on. */
  bareText(term: Term): string {
    const { column } = term;
    if (!column) return term.sql;
    if (isOfKind(column, 'list')) return this.dialect.listText(column.sql);
    return this.dialect.columnText(column.sql, column.type);
  }

  /** As a cell with no format shows it. A blank is `''`. */
  textOf(term: Term): string {
    const { dialect } = this;
    const { sql, column } = term;
    switch (term.type) {
      case 'blank':
        return dialect.cast("''", 'text');
      case 'text':
        return term.constant === undefined ? `coalesce(${this.bareText(term)}, '')` : sql;
      case 'boolean':
        return `CASE WHEN ${sql} THEN 'true' WHEN NOT ${sql} THEN 'false' ELSE '' END`;
      case 'number': {
        if (term.digits) return this.bindings.text(toText(term.digits));
        const isInteger = isOfKind(column, 'exact') && column.type.range?.scale === 0;
        const printed =
          term.exact && (isInteger ? dialect.cast(term.exact, 'text') : dialect.exactText(term.exact));
        return `coalesce(${printed ?? dialect.numberText(`(${sql} + 0)`)}, '')`;
      }
      case 'date': {
        const withoutMidnight = dialect.replace(dialect.dateText(sql), "' 00:00:00.000'", "''");
        return `coalesce(${dialect.replace(withoutMidnight, "'.000'", "''")}, '')`;
      }
    }
  }

  /** As a condition, in which null stands for false. */
  truthOf(term: Term): string {
    return term.condition ?? this.typed(term, 'boolean').sql;
  }

  /** The language that orders a text, if one does. */
  languageOf({ column }: Term): string | undefined {
    return column ? column.language : this.table.language;
  }

  /** A text in a form that compares in the order of a language, where the database can do that. */
  collated(sql: string, language: string | undefined): string {
    return (language && this.dialect.collate?.(sql, language)) || sql;
  }
}
