import { refuse } from '../core/errors.ts';
import type { CheckedRequest } from '../core/read-request.ts';
import { columnTerm } from '../translate/columns.ts';
import { Scope, type Definition } from '../translate/scope.ts';
import type { Term } from '../translate/term.ts';
import type { Windows } from '../translate/windows.ts';
import type { Writer } from '../translate/writer.ts';

/** The names that a request can use for a row's values: the declared columns, and its own calculated columns and aliases. */
export function columnScope(writer: Writer, { columns, queries }: CheckedRequest, windows: Windows): Scope {
  function declaredTerm(field: string): Term | undefined {
    const column = writer.table.columns.get(field);
    return column && columnTerm(writer, column);
  }

  function calculatedTerm(scope: Scope, expression: string, dataType: string | null | undefined): Term {
    const term = scope.expression(expression);
    // The declared type decides only where the expression has none.
    if (term.type !== 'blank') return term;
    const isKnown = dataType === 'number' || dataType === 'date' || dataType === 'boolean';
    return writer.typed(term, isKnown ? dataType : 'text');
  }

  const definitions = new Map<string, Definition>();
  for (const [field, column] of writer.table.columns) {
    definitions.set(field, { isSearched: true, resolve: () => columnTerm(writer, column) });
  }
  for (const [name, { expression, dataType, field }] of columns) {
    if (typeof expression !== 'string' && field === name) continue;
    const resolve = (scope: Scope): Term => {
      if (typeof expression === 'string') return calculatedTerm(scope, expression, dataType);
      if (!field) refuse('It needs an expression or a field.');
      return declaredTerm(field) ?? scope.term(field);
    };
    definitions.set(name, { resolve });
  }
  const names = {
    noun: 'column',
    definitions,
    field: declaredTerm,
    queries: Object.fromEntries(queries),
    windows,
  };
  return new Scope(writer, names);
}
