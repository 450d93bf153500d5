import { getOwn } from '../../../../expressions/values/index.ts';
import {
  findUnexportable,
  getView,
  resolveView,
  type ResolvedColumn,
  type ResolvedView,
} from '../../../../state/index.ts';
import type { ShellStore } from '../../core/services/store.ts';
import { getOwnerViewId, type DefinitionKind } from './definitions.ts';

/** A definition with the expression that the user is giving it. */
export interface Redefinition {
  kind: DefinitionKind;
  id: string;
  expression: string;
}

/** An exportable column, and one that is not exportable whose values it would read. */
export interface Leak {
  column: ResolvedColumn;
  locked: ResolvedColumn;
}

function findLeakInView(view: ResolvedView, { kind, id, expression }: Redefinition): Leak | undefined {
  const { columnsById, namedQueries } = view;
  const isQuery = kind === 'namedQueries';
  const names = isQuery
    ? { columnsById, namedQueries: { ...namedQueries, [id]: { ...getOwn(namedQueries, id), expression } } }
    : { namedQueries, columnsById: { ...columnsById, [id]: { ...columnsById[id], expression } } };
  const columns = Object.values(columnsById);
  for (const column of columns) {
    if (!column.exportable || column.expression === undefined || (!isQuery && column.id === id)) continue;
    const before = findUnexportable(column.expression, view, columns);
    const lockedId = [...findUnexportable(column.expression, names, columns)].find(
      (each) => !before.has(each),
    );
    if (lockedId !== undefined) return { column, locked: columnsById[lockedId] };
  }
  return undefined;
}

/** Finds another column, in any view, through which a new expression would export values that are not exportable. */
export function findLeak(store: ShellStore, redefinition: Redefinition): Leak | undefined {
  const { state } = store;
  const current = getView(state);
  const isPrivate = getOwnerViewId(store, redefinition.kind, redefinition.id) !== undefined;
  for (const view of isPrivate ? [current] : new Set([current, ...state.view.views])) {
    const leak = findLeakInView(resolveView(state.globalEntities, view), redefinition);
    if (leak) return leak;
  }
  return undefined;
}
