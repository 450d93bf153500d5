import { nodesOf, operandsOf, type CheckedExpression, type CheckedNode } from '../model/checked.ts';
import type { Environment, ExpressionColumn, RowChange } from '../model/environment.ts';
import type { Evaluator } from '../functions/definition.ts';
import { requireDefinition } from '../functions/table.ts';
import { groupEvaluator, type GroupValues } from '../run/compiled.ts';
import { ClosureCompiler, hostEntry, toResult } from '../run/compiler.ts';
import { fieldReader } from '../run/fields.ts';
import { beginEvaluation, shared } from '../run/evaluation-cache.ts';
import { RowsRevision, type RowsVersion } from '../run/rows-pass.ts';
import { sameValue, toTime } from '../values/index.ts';

/** A column ready to read. Successive sets share it for as long as its definition is the same. */
export interface BuiltColumn {
  /** What other expressions call. It never changes. */
  read: Evaluator;
  /** What the host calls. */
  reader: Evaluator;
  groupReader?: (values: GroupValues) => unknown;
  uses: BuiltColumn[];
  /** The readers of stored data that its value comes from, directly or through other columns. */
  inputs: Evaluator[];
  depth: number;
  dependsOnRows: boolean;
  dependsOnClock: boolean;
  /** Whether the changes alter one of its own aggregates. */
  touchedBy(changes: readonly RowChange[]): boolean;
  /** What its own aggregates follow. Only a calculated column has one. */
  rowsRevision?: RowsRevision;
  /** Moves its aggregates on to a version of the rows, and gives `reader` a new identity. */
  renew(version: RowsVersion): void;
}

/** How to build a column. Two columns whose signatures are equal item by item give the same values. */
export interface ColumnPlan {
  signature: unknown[];
  build(): BuiltColumn;
}

export type ColumnLookup = (id: string) => BuiltColumn;

function fixedColumn(read: Evaluator): BuiltColumn {
  return {
    read,
    reader: read,
    uses: [],
    inputs: [read],
    depth: 0,
    dependsOnRows: false,
    dependsOnClock: false,
    touchedBy: () => false,
    renew() {},
  };
}

export function storedColumnPlan(id: string, { valueGetter, field = id }: ExpressionColumn): ColumnPlan {
  return {
    signature: ['stored', valueGetter ?? field],
    build: () => fixedColumn(valueGetter ? (data) => valueGetter({ data }) : fieldReader(field)),
  };
}

/** A calculated column whose values are computed elsewhere, and come with the rows. */
export function suppliedColumnPlan(id: string, read: NonNullable<Environment['readAggregated']>): ColumnPlan {
  return { signature: ['supplied', read], build: () => fixedColumn((data) => read(id, data)) };
}

export function failedColumnPlan(message: string): ColumnPlan {
  const error = new Error(message);
  const fail = (): never => {
    throw error;
  };
  return { signature: ['failed', message], build: () => ({ ...fixedColumn(fail), groupReader: fail }) };
}

const needs = (nodes: CheckedNode[], need: 'now' | 'holidays'): boolean =>
  nodes.some((node) => node.kind === 'call' && requireDefinition('row', node.name).needs?.includes(need));

const ownDepth = (node: CheckedNode): number =>
  1 + operandsOf(node).reduce((deepest, operand) => Math.max(deepest, ownDepth(operand)), 0);

/** What follows from an expression and the columns that it uses. */
export function traitsOf(
  { tree, kind, columns }: CheckedExpression,
  columnOf: ColumnLookup,
): Pick<BuiltColumn, 'uses' | 'depth' | 'dependsOnRows' | 'dependsOnClock'> {
  const uses = columns.map(columnOf);
  return {
    uses,
    depth: ownDepth(tree) + uses.reduce((deepest, { depth }) => Math.max(deepest, depth), 0),
    dependsOnRows: kind === 'aggregate' || uses.some((used) => used.dependsOnRows),
    dependsOnClock: needs(nodesOf(tree), 'now') || uses.some((used) => used.dependsOnClock),
  };
}

function inputsOf(nodes: CheckedNode[], columnOf: ColumnLookup): Evaluator[] {
  const inputs = nodes.flatMap((node) => {
    if (node.kind === 'column') return columnOf(node.id).inputs;
    return node.kind === 'field' ? [fieldReader(node.path)] : [];
  });
  return [...new Set(inputs)];
}

function altersAny(inputs: Evaluator[], { type, data, originalData }: RowChange): boolean {
  if (type !== 'update' || !data || !originalData || data === originalData) return true;
  try {
    return inputs.some((read) => !sameValue(read(data), read(originalData)));
  } catch {
    // The pass will meet the same failure and report it.
    return true;
  }
}

function narrowed(lookup: ColumnLookup, ids: string[]): ColumnLookup {
  const columns = ids.map(lookup);
  return (id) => columns[ids.indexOf(id)];
}

function calculatedColumn(checked: CheckedExpression, whole: Environment, lookup: ColumnLookup): BuiltColumn {
  // The column outlives the set that built it, so it must hold on to neither that set nor rows that it does not read.
  const columnOf = narrowed(lookup, checked.columns);
  const environment = checked.kind === 'aggregate' ? whole : { ...whole, rows: undefined };
  const nodes = nodesOf(checked.tree);
  const aggregates = nodes.filter((node) => node.kind === 'aggregate');
  const aggregated = inputsOf(aggregates.flatMap(nodesOf), columnOf);
  const foundByIdentity = !environment.primaryKey && aggregates.some((node) => node.over);
  const rowsRevision = new RowsRevision();
  const read = closureOf(checked.tree, environment, columnOf, rowsRevision);
  const column: BuiltColumn = {
    ...traitsOf(checked, columnOf),
    read: shared((data) => toResult(read(data))),
    reader: readerOf(read),
    groupReader: checked.kind === 'row' ? groupEvaluator(checked, environment) : undefined,
    inputs: inputsOf(nodes, columnOf),
    touchedBy: (changes) =>
      aggregates.length > 0 && changes.some((change) => foundByIdentity || altersAny(aggregated, change)),
    rowsRevision,
    renew(version) {
      rowsRevision.version = version;
      column.reader = readerOf(read);
    },
  };
  return column;
}

function closureOf(
  tree: CheckedNode,
  environment: Environment,
  columnOf: ColumnLookup,
  rowsRevision: RowsRevision,
): Evaluator {
  return new ClosureCompiler(environment, {
    column: (id) => columnOf(id).read,
    field: fieldReader,
    rowsRevision,
  }).value(tree);
}

const readerOf =
  (read: Evaluator): Evaluator =>
  (data) => {
    beginEvaluation();
    return toResult(read(data));
  };

export function calculatedColumnPlan(
  checked: CheckedExpression,
  environment: Environment,
  columnOf: ColumnLookup,
): ColumnPlan {
  const { caseSensitive = false, locale, holidays, now, rows, primaryKey, functions } = environment;
  const nodes = nodesOf(checked.tree);
  const hosts = nodes.filter((node) => node.kind === 'host');
  const readsText = nodes.some(({ type }) => type !== 'number' && type !== 'date' && type !== 'boolean');
  const signature = [
    'calculated',
    JSON.stringify(checked.tree, (key, value) => (key === 'start' || key === 'end' ? undefined : value)),
    ...checked.columns.map(columnOf),
    ...hosts.flatMap((node) => [
      hostEntry(node, environment),
      node.source === 'function' && JSON.stringify(functions?.[node.name].parameters),
    ]),
    ...(readsText ? [caseSensitive, locale] : []),
    needs(nodes, 'holidays') && holidays?.map(toTime).join(),
    needs(nodes, 'now') && now,
    ...(checked.kind === 'aggregate' ? [rows, primaryKey] : []),
  ];
  return { signature, build: () => calculatedColumn(checked, environment, columnOf) };
}
