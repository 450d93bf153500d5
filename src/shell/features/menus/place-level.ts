import { defer } from '../../../base/index.ts';
import { defineLevel, getLevelLabel, PERIODS, readLevel, type Level } from '../periods/index.ts';
import { getLevelIds, setLevelIds } from './levels.ts';
import { pivotCurrentView } from './pivot-current-view.ts';
import { summarise } from './summary.ts';
import type { LevelPlace, ShapeServices } from './types.ts';

/** A year within a month would be a level of one group each, so a period goes before the shorter ones of its column. */
function findDefaultIndex(services: ShapeServices, ids: string[], { columnId, period }: Level): number {
  const shorter = period ? PERIODS.slice(PERIODS.indexOf(period) + 1) : [];
  const index = ids
    .map((id) => readLevel(services, id))
    .findIndex((other) => other.columnId === columnId && !!other.period && shorter.includes(other.period));
  return index < 0 ? ids.length : index;
}

/** Shows as many figures as fit, from the first. In a wide table, closed groups would otherwise show only their names. */
function revealFigures({ store, gridRef }: ShapeServices): void {
  const figures = store.view.columns.filter(({ aggregation, visible }) => aggregation && visible);
  defer(() => {
    for (const { id } of figures.toReversed()) gridRef.get()?.scrollColumnIntoView(id);
  });
}

/**
 * Groups or pivots by a level, in one undo step. A level that the view has already moves to the place. A table cannot have
 * column levels, so for those a new pivot view opens.
 */
export function placeLevel(
  services: ShapeServices,
  level: Level,
  { axis, index, replaces }: LevelPlace,
): void {
  const { store } = services;
  const isTable = !store.view.pivot;
  const isFirstGroup = isTable && axis === 'rows' && store.view.groupBy.length === 0;
  store.transact(() => {
    if (isTable && axis === 'columns') {
      pivotCurrentView(services, store.view.columnsById[level.columnId], getLevelLabel(services, level));
    }
    const id = defineLevel(services, level);
    const otherAxis = axis === 'rows' ? 'columns' : 'rows';
    const opposite = getLevelIds(store.view, otherAxis);
    if (opposite.includes(id))
      setLevelIds(
        services,
        otherAxis,
        opposite.filter((other) => other !== id),
      );

    const ids = getLevelIds(store.view, axis).filter((other) => other !== id || other === replaces);
    const replacedIndex = replaces === undefined ? -1 : ids.indexOf(replaces);
    const next =
      replacedIndex >= 0
        ? ids.with(replacedIndex, id)
        : ids.toSpliced(index ?? findDefaultIndex(services, ids, level), 0, id);
    setLevelIds(services, axis, next);
    if (isFirstGroup) summarise(services);
  });
  if (isFirstGroup) revealFigures(services);
}
