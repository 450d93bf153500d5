import { ColumnSet, type Environment } from '../../../../expressions/index.ts';
import { share, type ResolvedView } from '../../../../state/index.ts';
import { Memo } from '../../../base/index.ts';

/** The names that a view gives to expressions, and nothing of how it looks, so that a resize compiles nothing again. */
export function namesOf(view: ResolvedView): Pick<Environment, 'columns' | 'fields' | 'queries'> {
  const columns = Object.values(view.columnsById).map(
    ({ id, dataType, field, valueGetter, expression, label }) => [
      id,
      { dataType, field, valueGetter, expression, label },
    ],
  );
  const queries = Object.entries(view.namedQueries).map(([name, { expression }]) => [name, expression]);
  return { columns: Object.fromEntries(columns), fields: view.fields, queries: Object.fromEntries(queries) };
}

/** The property in which a server's row has the value of a column that aggregates. */
export const serverFieldOf = (columnId: string): string => `$${columnId}`;

/** Compiles the columns of a view, for one choice of locale and expression options. */
export class ColumnSets {
  private readonly base: Environment;
  private readonly memo = new Memo<ColumnSet>();
  private latest?: ColumnSet;

  /** Columns whose meaning is the same as in `previous` keep their compiled readers. */
  constructor(base: Environment, previous?: ColumnSets) {
    this.base = base;
    this.latest = previous?.latest;
  }

  /** The result is new only when the meaning of the columns is. */
  get(view: ResolvedView): ColumnSet {
    return this.memo.get([view.columnsById, view.fields, view.namedQueries], () => {
      const { latest } = this;
      const environment = share(latest?.environment, { ...this.base, ...namesOf(view) });
      this.latest = environment === latest?.environment ? latest : new ColumnSet(environment, latest);
      return this.latest;
    });
  }
}

/** Whether any column aggregates, and so changes with rows other than its own. */
export function hasAggregates(set: ColumnSet): boolean {
  return Object.keys(set.environment.columns ?? {}).some((id) => set.dependsOnRows(id));
}
