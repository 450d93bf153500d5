import { aggregateScope } from './aggregates.ts';
import { SqlCondition } from './bindings.ts';
import type { Dialect } from './database.ts';
import { refuse, within } from './errors.ts';
import { filterCondition, keyOf } from './filters.ts';
import type { CheckedRequest } from './read-request.ts';
import type { DeclaredTable } from './table.ts';
import { equal } from './translate/compare.ts';
import { Scope, type Definition } from './translate/scope.ts';
import { allOf, exact, type Term } from './translate/term.ts';
import { Writer } from './translate/writer.ts';

function columnScope(writer: Writer, { columns, queries }: CheckedRequest): Scope {
  const definitions = new Map<string, Definition>();
  for (const field of writer.table.columns.keys())
    definitions.set(field, { searched: true, resolve: () => writer.column(field)! });
  for (const [name, { expression, dataType, field }] of columns) {
    if (typeof expression !== 'string' && field === name) continue;
    const resolve = (scope: Scope): Term => {
      if (typeof expression !== 'string')
        return field
          ? (writer.column(field) ?? scope.term(field))
          : refuse('It needs an expression or a field.');
      const term = scope.expression(expression);
      // The declared type decides only where the expression has none.
      if (term.type !== 'blank') return term;
      return writer.typed(
        term,
        dataType === 'number' || dataType === 'date' || dataType === 'boolean' ? dataType : 'text',
      );
    };
    definitions.set(name, { resolve });
  }
  return new Scope(writer, {
    noun: 'column',
    definitions,
    field: (path) => writer.column(path),
    queries: Object.fromEntries(queries),
  });
}

/** The parts of a request, each as SQL. */
export class View {
  readonly request: CheckedRequest;
  readonly writer: Writer;
  readonly aggregates: readonly { id: string; term: Term }[];
  /** The conditions that the user has set. */
  readonly filters: readonly string[];
  private readonly scope: Scope;
  private readonly allowed: readonly string[];

  constructor(
    dialect: Dialect,
    table: DeclaredTable,
    request: CheckedRequest,
    where: SqlCondition | undefined,
  ) {
    this.request = request;
    this.writer = new Writer(dialect, table, request);
    this.scope = columnScope(this.writer, request);
    if (where !== undefined && !(where instanceof SqlCondition))
      throw new TypeError('A row-level condition must be made by the sql tag.');
    this.allowed = where ? [this.writer.bindings.condition(where)] : [];
    this.filters = [...this.columnFilters(), ...this.expressionFilters()];
    const aggregates = aggregateScope(this.writer, request, this.column);
    this.aggregates = request.distinct
      ? []
      : [...request.aggregationReducers.keys()].map((id) => ({ id, term: aggregates.term(id) }));
  }

  readonly column = (name: string): Term => this.scope.term(name);

  /** FROM and WHERE. Every query goes through here, so none is without the host's condition. */
  from(conditions: readonly string[]): string {
    const all = [...this.allowed, ...conditions];
    return `FROM ${this.writer.table.from}${all.length ? ` WHERE ${all.join(' AND ')}` : ''}`;
  }

  /** The conditions for the rows under some keys of `levels`. */
  under(levels: readonly { field: string }[], keys: readonly unknown[]): string[] {
    if (keys.length > levels.length) refuse(`There are ${keys.length} keys for ${levels.length} fields.`);
    return keys.map((key, level) => {
      const { field } = levels[level];
      return within(`the key of "${field}"`, () =>
        equal(this.writer, this.column(field), keyOf(this.writer, this.column(field), key)),
      );
    });
  }

  /** ORDER BY for leaves. */
  rowOrder(): string {
    const { columns, primaryKey } = this.writer.table;
    const items = this.request.sortInfo.flatMap((sort) =>
      this.namesIn(sort).flatMap((name) => {
        const term = this.column(name);
        const sql = term.type !== 'text' && term.stored ? term.stored.sql : term.sql;
        const blanks = this.request.columns.has(name) || columns.get(name)!.blanks;
        return term.constant === undefined ? [this.writer.ordering(sql, term.type, sort.dir, blanks)] : [];
      }),
    );
    return [...items, `${columns.get(primaryKey)!.sql} ASC`].join(', ');
  }

  /** What orders the groups of the requested level: an aggregate's SQL, or the key where there is none. */
  groupOrder(): { dir: 1 | -1; aggregate?: Pick<Term, 'sql' | 'type'> }[] {
    const { groupOrder, groupBy, groupKeys, sortInfo, aggregationReducers, pivotBy } = this.request;
    const level = groupBy[groupKeys.length];
    const fromSort = (): NonNullable<CheckedRequest['groupOrder']> =>
      sortInfo.flatMap(({ dir, id, field }) => {
        const names = [id, ...field];
        if (names.includes(level.field)) return [{ dir, pivotKeys: [] }];
        const [aggregate] =
          [...aggregationReducers].find(
            ([key, reducer]) => key === id || (reducer.field && names.includes(reducer.field)),
          ) ?? [];
        return aggregate === undefined ? [] : [{ dir, aggregate, pivotKeys: [] }];
      });
    const wanted = groupOrder ?? [
      ...fromSort(),
      { dir: level.dir ?? 1, aggregate: undefined, pivotKeys: [] },
    ];
    const order = wanted.map(({ dir, aggregate, pivotKeys }) => {
      if (typeof aggregate !== 'string') return { dir };
      const inCell = pivotKeys.length ? allOf(this.under(pivotBy, pivotKeys)) : undefined;
      const term = aggregateScope(this.writer, this.request, this.column, inCell).term(aggregate);
      // A cell with no rows is blank, even for a count.
      const sql = inCell
        ? `CASE WHEN count(CASE WHEN ${inCell} THEN 1 END) > 0 THEN ${exact(term)} END`
        : exact(term);
      return { dir, aggregate: { sql, type: term.type } };
    });
    const all = [...order, { dir: 1 as const }];
    // Keys never tie, so nothing after the key counts.
    return all.slice(0, all.findIndex((item) => !('aggregate' in item)) + 1);
  }

  private namesIn({ id, field }: { id?: string | null; field: readonly string[] }): readonly string[] {
    if (id && (this.request.columns.has(id) || !field.length)) return [id];
    return field.length ? field : refuse('Each sort and filter needs a field or an id.');
  }

  private columnFilters(): string[] {
    const { filterValue, filterExpression, distinct } = this.request;
    return filterValue.flatMap(({ field, id, disabled, isInExpression, filter }) => {
      const [name] = this.namesIn({ id, field: field ? [field] : [] });
      if (disabled || (isInExpression && filterExpression.length) || name === distinct?.field) return [];
      return (
        within(`the filter of "${name}"`, () => filterCondition(this.writer, this.column(name), filter)) ?? []
      );
    });
  }

  private expressionFilters(): string[] {
    const sources = this.request.filterExpression.filter((source) => source.trim());
    return sources.map((source) =>
      within('the filter', () => this.writer.truthOf(this.scope.expression(source))),
    );
  }
}
