import { check, type CheckOptions } from '../check/check.ts';
import { nodesOf, type CheckedExpression } from '../model/checked.ts';
import { checkColumn } from '../check/names.ts';
import type { Environment, RowChange } from '../model/environment.ts';
import { LIMITS } from '../model/limits.ts';
import { runnersOf, type CompiledExpression, type GroupValues } from '../run/compiled.ts';
import { fieldReader } from '../run/fields.ts';
import { computeAhead, RowsRevision, type RowsPass, type RowsVersion } from '../run/rows-pass.ts';
import { catchFault, type ExpressionError, type Outcome } from '../syntax/error.ts';
import { parse } from '../syntax/parse.ts';
import { printColumn } from '../syntax/print.ts';
import { childrenOf, type ExpressionNode } from '../model/tree.ts';
import {
  calculatedColumnPlan,
  failedColumnPlan,
  storedColumnPlan,
  suppliedColumnPlan,
  traitsOf,
  type BuiltColumn,
  type ColumnPlan,
} from './built-column.ts';
import { buildOrder, reachable, reversed, type Links } from './graph.ts';

/** The columns that an expression names although it does not check, so that deleting one of them still warns. */
function namedColumns(source: string, environment: Environment): string[] {
  const { tree } = parse(source);
  const nodes = tree ? [tree] : [];
  for (const node of nodes) nodes.push(...childrenOf(node));
  const ids = nodes.map((node) =>
    node.kind === 'column' ? catchFault(() => checkColumn(node, environment)).id : undefined,
  );
  return [...new Set(ids.filter((id) => id !== undefined))];
}

function errorAtColumn({ tree }: CheckedExpression, id: string, message: string): ExpressionError {
  const { start, end } = nodesOf(tree).find((node) => node.kind === 'column' && node.id === id) ?? tree;
  return { message, start, end };
}

/**
 * The columns of an environment, each ready to read, whatever their order. A column with a bad expression affects only
 * itself and those that use it. Built from a `previous` set, each reader whose definition is unchanged keeps its
 * identity.
 *
 * A reader keeps its identity until its results can differ, so it can key a cache. Callbacks are compared by identity.
 * A cycle is an error that names its members.
 */
export class ColumnSet<T = any> {
  /** The environment that the set was made from. */
  readonly environment: Environment<T>;
  /** In an order where each follows those that it uses. */
  private readonly built = new Map<string, { signature: unknown[]; column: BuiltColumn }>();
  private readonly expressions = new Map<string, CheckedExpression>();
  private readonly errors = new Map<string, ExpressionError>();
  /** For a column that fails only because another does: that other. */
  private readonly culprits = new Map<string, string>();
  private readonly uses: Links;
  private readonly rowsRevision: RowsRevision;

  constructor(environment: Environment<T>, previous?: ColumnSet<T>) {
    this.environment = environment;
    this.rowsRevision = previous?.rowsRevision ?? new RowsRevision();
    this.uses = new Map(
      Object.entries(environment.columns ?? {}).map(([id, { expression }]) => [
        id,
        this.analyse(id, expression),
      ]),
    );
    const { order, cycles } = buildOrder(this.uses);
    for (const id of order) {
      const { signature, build } = this.planOf(id, cycles.get(id));
      const old = previous?.built.get(id);
      const same =
        old?.signature.length === signature.length &&
        old.signature.every((part, index) => Object.is(part, signature[index]));
      this.built.set(id, same ? old : { signature, column: build() });
    }
  }

  /** A column's value for a row. It throws, saying why, if the column has an error or a host callback throws. */
  reader(id: string): (data: T) => unknown {
    return this.columnOf(id).reader;
  }

  /** Computes a per-row calculated column from a group's aggregates. Stored and aggregated columns have none. */
  groupReader(id: string): ((values: GroupValues) => unknown) | undefined {
    return this.columnOf(id).groupReader;
  }

  /** Why a calculated column cannot be computed, with a position in its own expression. */
  error(id: string): ExpressionError | undefined {
    return this.errors.get(id);
  }

  /** A calculated column's checked expression, unless it has an error. */
  checked(id: string): CheckedExpression | undefined {
    return this.errors.has(id) ? undefined : this.expressions.get(id);
  }

  /** The columns that it uses, directly or through others, nearest first. */
  dependencies(id: string): string[] {
    return [...reachable(id, this.uses).keys()].filter((other) => other !== id);
  }

  /** The columns that use it, directly or through others, nearest first. */
  dependents(id: string): string[] {
    return [...reachable(id, reversed(this.uses)).keys()].filter((other) => other !== id);
  }

  /** Whether it aggregates, or uses a column that does. */
  dependsOnRows(id: string): boolean {
    return this.columnOf(id).dependsOnRows;
  }

  /** Compiles an expression over these columns. Its aggregates follow `refresh`. */
  compile(expression: string | ExpressionNode, options?: CheckOptions): Outcome<CompiledExpression<T>> {
    const checked = check(expression, this.environment, options);
    if (checked.error) return { error: checked.error };
    const error = this.faultInUsedColumns(checked)?.error;
    if (error) return { error };
    const { dependsOnRows, dependsOnClock } = traitsOf(checked, this.columnOf);
    const sources = {
      column: (id: string) => this.columnOf(id).read,
      field: fieldReader,
      rowsRevision: this.rowsRevision,
    };
    return { ...checked, ...runnersOf(checked, this.environment, sources), dependsOnRows, dependsOnClock };
  }

  /**
   * Call when the rows have changed, with the changes if they are known. Returns the ids of the columns whose aggregates
   * they may have altered; exactly those have a new reader. Nothing is computed until a reader is called.
   */
  refresh(changes?: readonly RowChange<T>[]): string[] {
    if (changes?.length === 0) return [];
    return this.renew(this.findTouched(changes), {});
  }

  /**
   * As `refresh`, for many rows. It first computes the new aggregates that are in use, pausing at each `yield`, and until
   * it ends the readers give the old results. It may be dropped at any point, which changes nothing.
   */
  *refreshInSteps(changes?: readonly RowChange<T>[]): Generator<void, string[], void> {
    if (changes?.length === 0) return [];
    const touched = this.findTouched(changes);
    const revisions = [...touched.keys()].flatMap((column) => column.rowsRevision ?? []);
    const version: RowsVersion = {};
    yield* computeAhead([...revisions, this.rowsRevision], version);
    return this.renew(touched, version);
  }

  /** Whether each aggregate that a column needs has been computed at least once. */
  isPrepared(id: string): boolean {
    return this.passesOf(id).every((pass) => pass.hasRun);
  }

  /** Computes the aggregates that a column needs, pausing at each `yield`. Otherwise its reader does that all at once. */
  *prepare(id: string): Generator<void, void, void> {
    for (const pass of this.passesOf(id)) yield* pass.prepare();
  }

  /** Gives a new reader to each column that uses `NOW` or `CURRENT_DAY`, and returns their ids. */
  refreshClock(): string[] {
    return this.renew(
      this.findStale((column) => column.dependsOnClock),
      {},
    );
  }

  private findTouched(changes: readonly RowChange<T>[] | undefined): Map<BuiltColumn, string> {
    return this.findStale((column) => (changes ? column.touchedBy(changes) : column.dependsOnRows));
  }

  /** Returns the columns that pass the test or use one that does, with their ids. */
  private findStale(isStale: (column: BuiltColumn) => boolean): Map<BuiltColumn, string> {
    const stale = new Map<BuiltColumn, string>();
    for (const [id, { column }] of this.built) {
      if (column.uses.some((used) => stale.has(used)) || isStale(column)) stale.set(column, id);
    }
    return stale;
  }

  private renew(stale: Map<BuiltColumn, string>, version: RowsVersion): string[] {
    this.rowsRevision.version = version;
    for (const column of stale.keys()) column.renew(version);
    return [...stale.values()];
  }

  /** Each follows those that it reads. */
  private passesOf(id: string): RowsPass<unknown>[] {
    if (!this.dependsOnRows(id)) return [];
    const needed = reachable(id, this.uses);
    return [...this.built].flatMap(([other, { column }]) =>
      other === id || needed.has(other) ? (column.rowsRevision?.passes ?? []) : [],
    );
  }

  private readonly columnOf = (id: string): BuiltColumn => {
    const entry = this.built.get(id);
    if (!entry) throw new Error(`There is no column ${printColumn(id)}.`);
    return entry.column;
  };

  /** Checks a column's expression and gives the ids that it names. */
  private analyse(id: string, expression: string | undefined): string[] {
    if (expression === undefined) return [];
    const checked = check(expression, this.environment, { allow: ['row', 'aggregate'] });
    if (checked.error) this.errors.set(id, checked.error);
    else this.expressions.set(id, checked);
    return checked.columns ?? namedColumns(expression, this.environment);
  }

  private planOf(id: string, cycle: string[] | undefined): ColumnPlan {
    const checked = this.expressions.get(id);
    if (checked && cycle) {
      this.errors.set(
        id,
        errorAtColumn(
          checked,
          cycle[1],
          `Columns use each other in a cycle: ${cycle.map(printColumn).join(' → ')}.`,
        ),
      );
    } else if (checked) {
      const fault = this.faultInUsedColumns(checked);
      const { readAggregated } = this.environment;
      if (!fault && readAggregated && checked.kind === 'aggregate')
        return suppliedColumnPlan(id, readAggregated);
      if (!fault) return calculatedColumnPlan(checked, this.environment, this.columnOf);
      this.errors.set(id, fault.error);
      if (fault.culprit !== undefined) this.culprits.set(id, fault.culprit);
    }
    const error = this.errors.get(id);
    return error
      ? failedColumnPlan(error.message)
      : storedColumnPlan(id, this.environment.columns?.[id] ?? {});
  }

  /** What the columns that an expression uses make wrong with it. */
  private faultInUsedColumns(
    checked: CheckedExpression,
  ): { error: ExpressionError; culprit?: string } | undefined {
    const broken = checked.columns.find((id) => this.errors.has(id));
    if (broken !== undefined) {
      const culprit = this.culprits.get(broken) ?? broken;
      return {
        culprit,
        error: errorAtColumn(
          checked,
          broken,
          `The column ${printColumn(culprit)} has an error: ${this.errors.get(culprit)?.message}`,
        ),
      };
    }
    if (traitsOf(checked, this.columnOf).depth <= LIMITS.columnDepth) return undefined;
    const message = `With the calculated columns that it uses, this is more than ${LIMITS.columnDepth} operations deep, which is the limit.`;
    return { error: { message, start: checked.tree.start, end: checked.tree.end } };
  }
}
