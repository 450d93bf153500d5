import { type Environment, type ValueType } from '../model/environment.ts';
import { ANY_ARGUMENTS, BUILT_IN_NAMES, requireDefinition } from '../functions/table.ts';
import { catchFault, refuse } from '../syntax/error.ts';
import { parse } from '../syntax/parse.ts';
import { printColumn, printText } from '../syntax/print.ts';
import type { CallNode, ColumnNode, Span } from '../model/tree.ts';
import { getOwn, isBlank, nearestName } from '../values/index.ts';
import { nodesOf, type CheckedColumn, type CheckedNode } from '../model/checked.ts';
import type { Scope } from './scope.ts';
import { bind, checkedCall, literal, requireCount } from './types.ts';

/** The column that shows a field as it is. */
function columnOfField(field: string, { columns = {} }: Environment): string | undefined {
  const ids = Object.keys(columns).filter((id) => columns[id].field === field);
  return ids.find((id) => !columns[id].valueGetter && columns[id].expression === undefined) ?? ids[0];
}

export function checkColumn({ name, start, end }: ColumnNode, environment: Environment): CheckedColumn {
  const { columns = {}, fields } = environment;
  const id = Object.hasOwn(columns, name) ? name : columnOfField(name, environment);
  if (id !== undefined) return { kind: 'column', id, type: columns[id].dataType ?? 'any', start, end };
  const near = nearestName(name, Object.keys(columns), (key) => [columns[key].label, columns[key].field]);
  const suggestion = getOwn(fields, name) ? `FIELD(${printText(name)})` : near && printColumn(near);
  return refuse({ start, end }, `There is no column ${printColumn(name)}.`, suggestion);
}

function fieldType(path: string, environment: Environment): ValueType {
  const id = columnOfField(path, environment);
  const column = id === undefined ? undefined : environment.columns?.[id];
  const shown =
    column && !column.valueGetter && column.expression === undefined ? column.dataType : undefined;
  return getOwn(environment.fields, path)?.dataType ?? shown ?? 'any';
}

function entryNamed<Value>(
  record: Readonly<Record<string, Value>> = {},
  name: string,
  what: string,
  span: Span,
): Value {
  if (Object.hasOwn(record, name)) return record[name];
  const near = nearestName(name, Object.keys(record));
  return refuse(span, `There is no ${what} ${printText(name)}.`, near && printText(near));
}

function checkQuery(call: CallNode, name: string, scope: Scope): CheckedNode {
  const source = entryNamed(scope.environment.queries, name, 'query', call.args[0]);
  const queries = [...scope.queries, name];
  if (scope.queries.includes(name))
    refuse(
      call,
      `Queries use each other in a cycle: ${queries.slice(queries.indexOf(name)).map(printText).join(' → ')}.`,
    );
  scope.usedQueries.add(name);
  const parsed = parse(source);
  const { tree, error } = parsed.error
    ? parsed
    : catchFault(() => ({ tree: scope.visit(parsed.tree, { queries, atRoot: scope.atRoot }) }));
  if (error)
    refuse(
      call,
      error.message.startsWith('In the query')
        ? error.message
        : `In the query ${printText(name)}: ${error.message}`,
    );
  // Positions in the query's own text would mean nothing to whoever holds this expression.
  if (scope.queries.length === 0) {
    const outer = new Set(scope.where.flatMap(nodesOf));
    for (const node of nodesOf(tree))
      if (!outer.has(node)) Object.assign(node, { start: call.start, end: call.end });
  }
  return tree;
}

/** A host's value as a tree, if the language can write it. */
function constant(value: unknown, span: Span): CheckedNode | undefined {
  if (isBlank(value)) return literal(null, span);
  if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
    return literal(value as string | boolean | number, span);
  if (value instanceof Date) return checkedCall('DATE', [literal(value.getTime(), span)], 'date', span);
  if (!Array.isArray(value)) return undefined;
  const items = value.map((item) => (Array.isArray(item) ? undefined : constant(item, span)));
  return items.every((item) => !!item) ? checkedCall('TO_ARRAY', items, 'array', span) : undefined;
}

function checkVariable(call: CallNode, name: string, scope: Scope): CheckedNode {
  const value = entryNamed(scope.environment.variables, name, 'variable', call.args[0]);
  if (typeof value !== 'function' && call.args.length > 1)
    refuse(call.args[1], `The variable ${printText(name)} is a value, so it takes no arguments.`);
  const args = call.args.slice(1).map((arg) => scope.visit(arg));
  return (
    constant(value, call) ?? {
      kind: 'host',
      source: 'variable',
      name,
      args,
      type: 'any',
      start: call.start,
      end: call.end,
    }
  );
}

/** `FIELD`, `QUERY` and `VAR`. */
export function checkLookup(call: CallNode, scope: Scope): CheckedNode {
  requireCount(call, call.args.length, requireDefinition('syntax', call.name).parameters);
  const [first] = call.args;
  if (first.kind !== 'literal' || typeof first.value !== 'string')
    refuse(first, `${call.name} takes a name in quotes.`);
  if (call.name === 'QUERY') return checkQuery(call, first.value, scope);
  if (call.name === 'VAR') return checkVariable(call, first.value, scope);
  return {
    kind: 'field',
    path: first.value,
    type: fieldType(first.value, scope.environment),
    start: call.start,
    end: call.end,
  };
}

/** A call of any name that is not built in. */
export function checkHostCall(call: CallNode, scope: Scope): CheckedNode {
  const { functions = {} } = scope.environment;
  const names = Object.keys(functions);
  const name = names.find((key) => key.toUpperCase() === call.name);
  if (name === undefined) {
    const near = nearestName(call.name, [...BUILT_IN_NAMES, ...names]);
    refuse(
      { start: call.start, end: call.start + call.name.length },
      `There is no function ${call.name}.`,
      near?.toUpperCase(),
    );
  }
  const { parameters = ANY_ARGUMENTS, returns = 'any' } = functions[name];
  const { args } = bind(
    call,
    call.args.map((arg) => scope.visit(arg)),
    parameters,
  );
  return { kind: 'host', source: 'function', name, args, type: returns, start: call.start, end: call.end };
}
