import type { UnknownAction } from '@reduxjs/toolkit';
import type { DataType } from '../../../../expressions/values/index.ts';
import { actions, type ColumnFilter, type GroupFilter, type ResolvedView } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useCan, useShellStore, useView } from '../../core/hooks.ts';
import { useSignal } from '../../core/react.ts';
import type { Condition } from './compile-filter.ts';
import { FiltersContext, type BoxScope } from './context.ts';
import {
  figureOf,
  getFigureType,
  GROUP_FILTER_NEEDS,
  isRanking,
  isSameFigure,
  replaceGroupFilter,
  type Figure,
} from './group-figures.ts';
import { isList } from './operators.ts';

/** A filter that the box under a header can read and write. */
interface BoxFilter {
  type: DataType;
  filter?: ColumnFilter;
  /** For totals, the view's group filter or the start of a new one. */
  groupFilter?: GroupFilter;
  /** Returns the action that sets the filter, or removes it if there are no predicates. */
  set: (condition: Condition) => UnknownAction;
}

interface BoxTarget extends BoxFilter {
  /** Present where the user can choose between rows and totals. */
  scope?: BoxScope;
  /** Turns to the other scope. The filter moves along, if the other has none and can take it. */
  toggleScope?: () => void;
}

function getRowsFilter(view: ResolvedView, columnId: string): BoxFilter {
  return {
    type: view.columnsById[columnId].dataType,
    filter: view.columnFilters.find((filter) => filter.columnId === columnId),
    set: (condition) => actions.setColumnFilter({ ...condition, viewId: view.id, columnId }),
  };
}

/** `getView` gives the latest view, since typing is applied after a delay. A new filter tests the outermost level. */
function getTotalsFilter(view: ResolvedView, figure: Figure, getView: () => ResolvedView): BoxFilter {
  const findIn = ({ groupFilters }: ResolvedView): GroupFilter | undefined =>
    groupFilters.find((filter) => isSameFigure(filter, figure) && !isRanking(filter));
  const groupFilter = findIn(view) ?? { groupBy: view.groupBy[0], ...figure, predicates: [] };
  const { groupBy, predicates, predicatesOperator } = groupFilter;
  return {
    type: getFigureType(view, figure),
    filter: predicates?.length ? { columnId: figure.columnId, predicates, predicatesOperator } : undefined,
    groupFilter,
    set(condition) {
      const latest = getView();
      const next = condition.predicates.length > 0 ? { groupBy, ...figure, ...condition } : undefined;
      return replaceGroupFilter(latest, findIn(latest), next);
    },
  };
}

/** Returns what the box under a column's header filters. Under an aggregate that is the totals, unless rows are filtered already. */
export function useBoxTarget(columnId: string): BoxTarget | undefined {
  const store = useShellStore();
  const view = useView();
  const { boxScopes } = useFeature(FiltersContext);
  const chosen = useSignal(boxScopes);
  const canFilterGroups = useCan(GROUP_FILTER_NEEDS);
  const column = view.columnsById[columnId];
  if (!column) return undefined;
  const rows = getRowsFilter(view, columnId);
  const figure = figureOf(column);
  if (!figure || view.groupBy.length === 0 || !canFilterGroups) return rows;

  const resolveLatest = (): ResolvedView => (store.view.id === view.id ? store.view : view);
  const totals = getTotalsFilter(view, figure, resolveLatest);
  const key = JSON.stringify([view.id, columnId]);
  const canMove = ({ filter }: BoxFilter): boolean =>
    !!filter && !column.options && rows.type === totals.type && !filter.predicates.some(isList);
  const filteredScope = rows.filter && !totals.filter ? 'rows' : 'totals';
  // A lone filter that either scope could hold is always the one on show, after an undo too.
  const isLone = (canMove(rows) && !totals.filter) || (canMove(totals) && !rows.filter);
  const scope = isLone ? filteredScope : (chosen.get(key) ?? filteredScope);
  const current = scope === 'rows' ? rows : totals;
  const other = scope === 'rows' ? totals : rows;

  function choose(next: BoxScope): void {
    boxScopes.set(new Map(chosen).set(key, next));
  }

  function toggleScope(): void {
    choose(scope === 'rows' ? 'totals' : 'rows');
    if (!isLone || !current.filter) return;
    const { predicates, predicatesOperator } = current.filter;
    store.transact(() => {
      store.dispatch(current.set({ predicates: [] }));
      store.dispatch(other.set({ predicates, predicatesOperator }));
    });
  }

  function set(condition: Condition): UnknownAction {
    // The box keeps its scope while the user empties it and types again.
    choose(scope);
    return current.set(condition);
  }

  return { ...current, set, scope, toggleScope };
}
