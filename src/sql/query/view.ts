import type { ShowAs } from '../../../expressions/values/index.ts';
import { SqlCondition, writeCondition } from '../core/condition.ts';
import { refuse, within } from '../core/errors.ts';
import type { CheckedRequest } from '../core/read-request.ts';
import type { Scope } from '../translate/scope.ts';
import { searchIgnoringAccents } from '../translate/search.ts';
import { allOf, anyOf, FALSE, type Term } from '../translate/term.ts';
import { Windows } from '../translate/windows.ts';
import { Writer, type Schema } from '../translate/writer.ts';
import { aggregateScope } from './aggregates.ts';
import { columnScope } from './columns.ts';
import { conditionsOf, type Condition } from './condition.ts';
import { filterCondition, hasKeyAmong } from './filters.ts';
import { groupFilterConditions } from './group-filters.ts';

/** The column in which the subquery of the windows repeats the host's condition. */
const ALLOWED = 'gs_allowed';

/** One of a request's aggregates. `term` is the result beneath its `showAs`. */
export interface Aggregate {
  id: string;
  term: Term;
  showAs?: ShowAs;
}

/** The parts of a request, each as SQL. */
export class View {
  readonly request: CheckedRequest;
  readonly writer: Writer;
  readonly aggregates: readonly Aggregate[];
  /** The conditions that the user has set. */
  readonly filters: readonly Condition[];
  private readonly windows = new Windows();
  private readonly scope: Scope;
  /** The host's condition. */
  private readonly allowed: string | undefined;

  constructor(schema: Schema, request: CheckedRequest, where: SqlCondition | undefined) {
    if (where !== undefined && !(where instanceof SqlCondition)) {
      throw new TypeError('A row-level condition must be made by the sql tag.');
    }
    this.request = request;
    this.writer = new Writer(schema, request);
    const { dialect, bindings } = this.writer;
    this.allowed = where && bindings.fragment(writeCondition(where, dialect, bindings.bind));
    this.scope = columnScope(this.writer, request, this.windows);
    const rowFilters = [...this.columnFilters(), ...this.expressionFilters(), ...this.searchFilters()];
    const judged = { writer: this.writer, request, column: this.column, from: () => this.from(rowFilters) };
    this.filters = [...rowFilters, ...groupFilterConditions(judged)];
    const aggregates = aggregateScope(this.writer, request.aggregationReducers, this.column);
    const ids = request.distinct ? [] : [...request.aggregationReducers.keys()];
    this.aggregates = ids.map((id) => this.toAggregate(id, aggregates.term(id)));
  }

  readonly column = (name: string): Term => this.scope.term(name);

  /** Whether the host hides some rows. */
  get isRestricted(): boolean {
    return this.allowed !== undefined;
  }

  /** Whether a term that has been asked for so far needs other rows than its own. */
  get hasWindows(): boolean {
    return this.windows.aliases.length > 0;
  }

  /** The names of all that the terms so far read from a row. */
  get rowColumns(): string[] {
    return [...this.storedColumns, ...this.windows.aliases];
  }

  /** FROM and WHERE for all the rows that the host allows, with no windows. */
  fromAllowed(): string {
    return `FROM ${this.writer.table.sql}${this.allowed ? ` WHERE ${this.allowed}` : ''}`;
  }

  /**
   * FROM and WHERE, for a query whose terms have all been asked for. Every query goes through here or `fromAllowed`, so
   * none is without the host's condition.
   */
  from(conditions: readonly Condition[]): string {
    if (!this.hasWindows) return `FROM ${this.writer.table.sql}${whereClause(this.allowed, conditions)}`;
    const columns = this.allowed
      ? [...this.storedColumns, `${this.allowed} AS ${ALLOWED}`]
      : this.storedColumns;
    const rows = this.windows.around(`SELECT ${columns.join(', ')} ${this.fromAllowed()}`);
    return `FROM ${rows}${whereClause(this.allowed && ALLOWED, conditions)}`;
  }

  /** The conditions for the rows under some keys of `levels`. */
  under(levels: readonly { field: string }[], keys: readonly unknown[]): Condition[] {
    if (keys.length > levels.length) refuse(`There are ${keys.length} keys for ${levels.length} fields.`);
    return keys.map((key, level) => {
      const { field } = levels[level];
      return within(`the key of "${field}"`, () => hasKeyAmong(this.writer, this.column(field), [key]));
    });
  }

  /** The names of the columns that a sort or a filter means. */
  namesIn({ id, field }: { id?: string | null; field: readonly string[] }): readonly string[] {
    if (id && (this.request.columns.has(id) || !field.length)) return [id];
    return field.length ? field : refuse('Each sort and filter needs a field or an id.');
  }

  private get storedColumns(): string[] {
    return [...new Set([...this.writer.table.columns.values()].map(({ name }) => name))];
  }

  private toAggregate(id: string, term: Term): Aggregate {
    const showAs = this.request.aggregationReducers.get(id)?.showAs;
    if (!showAs) return { id, term };
    return { id, showAs, term: within(`the showAs of "${id}"`, () => this.writer.typed(term, 'number')) };
  }

  private columnFilters(): Condition[] {
    const { filterValue, filterExpression, distinct } = this.request;
    return filterValue.flatMap(({ field, id, disabled, isInExpression, filter }) => {
      const [name] = this.namesIn({ id, field: field ? [field] : [] });
      if (disabled || (isInExpression && filterExpression.length) || name === distinct?.field) return [];
      return (
        within(`the filter of "${name}"`, () => filterCondition(this.writer, this.column(name), filter)) ?? []
      );
    });
  }

  private expressionFilters(): Condition[] {
    const { filterExpression, search } = this.request;
    const replaced = filterExpression.lastIndexOf(search?.replaces ?? '');
    const sources = filterExpression.filter((source, index) => source.trim() && index !== replaced);
    return sources.flatMap((source) =>
      within('the filter', () => conditionsOf(this.writer, this.scope.expression(source))),
    );
  }

  private searchFilters(): Condition[] {
    const { writer } = this;
    const { search } = this.request;
    if (!search?.text) return [];
    const matches = within('the search', () =>
      search.columns.map((name) =>
        searchIgnoringAccents(writer, this.column(name), search.text, writer.ignoresCase),
      ),
    );
    return [{ sql: anyOf(matches), isSafe: false }];
  }
}

/**
 * A database tests conditions in whatever order it likes. One that may fail is therefore put where the host's has already
 * passed, or the failure would tell something of a hidden row.
 */
function whereClause(allowed: string | undefined, conditions: readonly Condition[]): string {
  const open = conditions.filter(({ isSafe }) => isSafe || !allowed).map(({ sql }) => sql);
  const guarded = conditions.filter(({ isSafe }) => !isSafe && allowed).map(({ sql }) => sql);
  const all = allowed ? [allowed, ...open] : open;
  if (guarded.length) all.push(`CASE WHEN ${allowed} THEN ${allOf(guarded)} ELSE ${FALSE} END`);
  return all.length ? ` WHERE ${all.join(' AND ')}` : '';
}
