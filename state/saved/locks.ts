// `editable` and `exportable` are the host's to grant. A file could grant them at any level: on a reference, a definition
// of its own, a column type or the defaults. So these functions judge what each column resolves to, not what the file says.
import { isDeepEqual } from '../../expressions/values/index.ts';
import { objectFrom, patch, share } from '../data/index.ts';
import type { AdaptableState, StateReading } from '../model/index.ts';
import { problemAt, type StateProblem } from '../schema/index.ts';
import type { AdaptableColDef, ColumnProps, GlobalEntities } from '../sections/entities/index.ts';
import {
  findView,
  isGroupReference,
  isPivotView,
  resolveColumn,
  resolveView,
  type AdaptableView,
  type ResolvedColumn,
} from '../sections/view/index.ts';

type Permission = 'editable' | 'exportable';

/** Says whether a column has a permission that the host does not give it. */
type IsUnlocked = (column: ResolvedColumn | undefined) => boolean;

const PERMISSIONS: Permission[] = ['editable', 'exportable'];

/** A view that adds nothing to the global entities. */
const BARE_VIEW: AdaptableView = { id: '', columns: [] };

/** The columns as the host has them in the view that `view` is, or is a copy of, or else in no view. */
function getHostColumns(hostStates: AdaptableState[], view: AdaptableView): ResolvedColumn[] {
  const columns = new Map<string, ResolvedColumn>();
  for (const state of hostStates) {
    const origin = findView(state.view, view.id) ?? findView(state.view, view.clonedFrom ?? view.id);
    for (const column of Object.values(resolveView(state.globalEntities, origin ?? BARE_VIEW).columnsById)) {
      if (!columns.has(column.id)) columns.set(column.id, column);
    }
  }
  return [...columns.values()];
}

/** A column is known by what it reads, because a file can give a locked field a new id. */
function createJudge(hostColumns: ResolvedColumn[], permission: Permission): IsUnlocked {
  const sourceOf = ({ id, field, expression }: ResolvedColumn): string =>
    field === undefined ? JSON.stringify([id, expression]) : JSON.stringify(field);
  const columnsBySource = new Map<string, ResolvedColumn[]>();
  for (const column of hostColumns) {
    const source = sourceOf(column);
    columnsBySource.set(source, [...(columnsBySource.get(source) ?? []), column]);
  }
  return (column) => {
    if (!column?.[permission]) return false;
    const alike = columnsBySource.get(sourceOf(column));
    // What the host says nothing about may be exported, and may not be edited.
    if (!alike) return permission === 'editable';
    const same = alike.find(({ id }) => id === column.id);
    return same ? !same[permission] : alike.some((other) => !other[permission]);
  };
}

function lockDefinitions(
  definitions: Record<string, AdaptableColDef>,
  permission: Permission,
  isUnlocked: (id: string) => boolean,
): Record<string, AdaptableColDef> {
  return objectFrom(Object.keys(definitions), (id) =>
    isUnlocked(id) ? { ...definitions[id], [permission]: false } : definitions[id],
  );
}

function withoutGrant<Props extends ColumnProps>(props: Props, permission: Permission): Props {
  return props[permission] ? patch(props, { [permission]: undefined } as Partial<Props>) : props;
}

/** Takes away what a view's own defaults grant, if that unlocks a column, and locks the view's own definitions. */
function lockPrivateEntities(
  global: GlobalEntities,
  view: AdaptableView,
  permission: Permission,
  isUnlocked: IsUnlocked,
): AdaptableView {
  let entities = view.privateEntities;
  if (!entities) return view;
  const unlocks = (id: string): boolean =>
    isUnlocked(resolveColumn(global, { ...view, privateEntities: entities }, id));

  if (Object.keys(global.availableColumns).some(unlocks)) {
    const { columnDefaults, columnTypeDefaults: types } = entities;
    entities = patch(entities, {
      columnDefaults:
        columnDefaults && patch(withoutGrant(columnDefaults, permission), { columnType: undefined }),
      columnTypeDefaults:
        types && objectFrom(Object.keys(types), (type) => withoutGrant(types[type], permission)),
    });
  }
  const definitions = entities.availableColumns;
  const availableColumns = definitions && lockDefinitions(definitions, permission, unlocks);
  return { ...view, privateEntities: patch(entities, { availableColumns }) };
}

function lockReferences(
  global: GlobalEntities,
  view: AdaptableView,
  permission: Permission,
  isUnlocked: IsUnlocked,
): AdaptableView {
  function lock<Reference extends ColumnProps>(reference: Reference, columnId: string): Reference {
    const column = resolveColumn(global, view, columnId, reference);
    // A reference with no definition would take effect if the host shipped that column later.
    if (!column) return withoutGrant(reference, permission);
    return isUnlocked(column) ? { ...reference, [permission]: false } : reference;
  }
  if (!isPivotView(view)) {
    const columns = view.columns.map((column) =>
      isGroupReference(column) ? column : lock(column, column.id),
    );
    return { ...view, columns };
  }
  return patch(view, {
    pivotColumns: view.pivotColumns.map((level) => lock(level, level.columnId)),
    pivotAggregationColumns: view.pivotAggregationColumns?.map((figure) => lock(figure, figure.columnId)),
    pivotResultColumns: view.pivotResultColumns?.map((result) => withoutGrant(result, permission)),
  });
}

/**
 * An imported state, without any permission that the host's own state does not give. That is `current`, and `defaults`
 * for a column that has been deleted from it. The problems name the columns that were kept locked.
 */
export function keepLocks(
  imported: AdaptableState,
  current: AdaptableState,
  defaults: AdaptableState,
): StateReading {
  const problems: StateProblem[] = [];
  function createReportingJudge(
    view: AdaptableView,
    permission: Permission,
    path: (string | number)[],
  ): IsUnlocked {
    const judge = createJudge(getHostColumns([current, defaults], view), permission);
    return (column) => {
      if (!judge(column)) return false;
      const problem = problemAt(path, `An import cannot make the column "${column?.id}" ${permission}`);
      if (!problems.some(({ message }) => message === problem.message)) problems.push(problem);
      return true;
    };
  }

  let global = imported.globalEntities;
  let { views } = imported.view;
  const importedViews = new Set(
    views.filter((view) => !current.view.views.includes(view)).map(({ id }) => id),
  );
  for (const permission of PERMISSIONS) {
    const isUnlockedGlobally = createReportingJudge(BARE_VIEW, permission, ['globalEntities']);
    const availableColumns = lockDefinitions(global.availableColumns, permission, (id) =>
      isUnlockedGlobally(resolveColumn(global, BARE_VIEW, id)),
    );
    global = { ...global, availableColumns };

    const hasSameEntities = isDeepEqual(global, current.globalEntities);
    views = views.map((view, index) => {
      if (hasSameEntities && !importedViews.has(view.id)) return view;
      const isUnlocked = createReportingJudge(view, permission, ['view', 'views', index]);
      const withLockedEntities = lockPrivateEntities(global, view, permission, isUnlocked);
      return lockReferences(global, withLockedEntities, permission, isUnlocked);
    });
  }
  const state = { ...imported, globalEntities: global, view: { ...imported.view, views } };
  return { state: share(imported, state), problems };
}
