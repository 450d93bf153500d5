import type { Environment } from '../../../expressions/index.ts';
import type { ResolvedView } from '../../../state/index.ts';

/** The names that a view gives to expressions, and nothing of how it looks, so that a resize compiles nothing again. */
export function namesOf(view: ResolvedView): Pick<Environment, 'columns' | 'fields' | 'queries'> {
  const columns = Object.values(view.columnsById).map(
    ({ id, dataType, field, valueGetter, expression, label }) => [
      id,
      { dataType, field, valueGetter, expression, label },
    ],
  );
  return {
    columns: Object.fromEntries(columns),
    fields: view.fields,
    queries: Object.fromEntries(
      Object.entries(view.namedQueries).map(([name, { expression }]) => [name, expression]),
    ),
  };
}
