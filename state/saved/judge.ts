import { isDeepEqual } from '../../expressions/values/index.ts';
import type { AdaptableState } from '../model/index.ts';
import {
  findView,
  resolveView,
  type AdaptableView,
  type ResolvedColumn,
  type ResolvedView,
} from '../sections/view/index.ts';
import { findUnexportable, overlaps, type Names } from './unexportable.ts';

/** Actions come first, because taking them away takes a column's types, and so may change the others. */
export const PERMISSIONS = [
  'actions',
  'editable',
  'exportable',
  'filterable',
  'sortable',
  'rowGroupable',
  'pivotable',
  'aggregatable',
] as const;

export type Permission = (typeof PERMISSIONS)[number];

/** Says whether a column has a permission that the host does not give it. */
export type IsUnlocked = (column: ResolvedColumn | undefined) => boolean;

/** A view that adds nothing to the global entities. */
export const BARE_VIEW: AdaptableView = { id: '', columns: [] };

/** What decides which edits a column accepts, and how they are read. */
const EDIT_RULES = ['isRowEditable', 'options', 'validate', 'dataType', 'valueGetter'] as const;

/** The view that `view` is in a host's state, or is a copy of, or else no view. */
function resolveOrigin(state: AdaptableState, view: AdaptableView): ResolvedView {
  const origin = findView(state.view, view.id) ?? findView(state.view, view.clonedFrom ?? view.id);
  return resolveView(state.globalEntities, origin ?? BARE_VIEW);
}

/** A column is known by what it reads, because a file can give a locked field a new id. The host's own id counts first. */
function findAlike(hostColumns: ResolvedColumn[], column: ResolvedColumn): ResolvedColumn[] {
  const same = hostColumns.find(
    ({ id, field, expression }) =>
      id === column.id && field === column.field && expression === column.expression,
  );
  return same ? [same] : hostColumns.filter(({ field }) => overlaps(field, column.field));
}

function editsMore(hostColumns: ResolvedColumn[], column: ResolvedColumn): boolean {
  if (!column.editable) return false;
  const editsAlike = (other: ResolvedColumn): boolean =>
    other.editable &&
    other.field === column.field &&
    EDIT_RULES.every((key) => isDeepEqual(other[key], column[key]));
  const alike = findAlike(hostColumns, column);
  // What the host says nothing about may not be edited.
  return alike.length === 0 || !alike.every(editsAlike);
}

function exportsMore(host: Names, names: Names, column: ResolvedColumn): boolean {
  if (!column.exportable) return false;
  const hostColumns = Object.values(host.columnsById);
  const alike = findAlike(hostColumns, column);
  if (alike.some(({ exportable }) => !exportable)) return true;
  const { id, expression } = column;
  if (expression === undefined) return false;
  // The host's own calculated column may export what it makes of a locked one, while it reads no more than it did.
  const isHosts = alike.some((other) => other.id === id);
  const granted = isHosts ? findUnexportable(expression, host, hostColumns) : new Set();
  return [...findUnexportable(expression, names, hostColumns)].some((lockedId) => !granted.has(lockedId));
}

/** Judges the columns of an imported `view`, whose expressions use `names`. The first of `hostStates` to have a column counts. */
export function createJudge(
  hostStates: AdaptableState[],
  names: Names,
  view: AdaptableView,
  permission: Permission,
): IsUnlocked {
  const origins = hostStates.map((state) => resolveOrigin(state, view)).reverse();
  const host: Names = {
    columnsById: Object.fromEntries(origins.flatMap(({ columnsById }) => Object.entries(columnsById))),
    namedQueries: Object.fromEntries(origins.flatMap(({ namedQueries }) => Object.entries(namedQueries))),
  };
  const hostColumns = Object.values(host.columnsById);
  return (column) => {
    if (!column) return false;
    if (permission === 'editable') return editsMore(hostColumns, column);
    if (permission === 'exportable') return exportsMore(host, names, column);
    if (permission !== 'actions')
      return column[permission] && findAlike(hostColumns, column).some((other) => !other[permission]);
    const granted = hostColumns.find(({ id }) => id === column.id)?.actions;
    return !!column.actions?.length && !isDeepEqual(column.actions, granted);
  };
}
