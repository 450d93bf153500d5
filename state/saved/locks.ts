// What users can do with a column is the host's to grant. A file could grant it at any level: on a reference, a definition
// of its own, a column type or the defaults. So these functions judge what each column resolves to, not what the file says.
import { isDeepEqual } from '../../expressions/values/index.ts';
import { objectFrom, patch, share, valueAt } from '../data/index.ts';
import type { AdaptableState, StateReading } from '../model/index.ts';
import { problemAt, type StateProblem } from '../schema/index.ts';
import type { AdaptableColDef, ColumnProps, GlobalEntities } from '../sections/entities/index.ts';
import {
  isGroupReference,
  isPivotView,
  resolveColumn,
  resolveView,
  type AdaptableView,
} from '../sections/view/index.ts';
import { BARE_VIEW, createJudge, PERMISSIONS, type IsUnlocked, type Permission } from './judge.ts';

/** What a definition or a reference gets to lose a permission. JSON holds no actions, so they can come only from a type. */
const lockOf = (permission: Permission): ColumnProps =>
  permission === 'actions' ? { columnType: null } : { [permission]: false };

const GRANTS: Partial<Record<Permission, string>> = {
  actions: 'show these actions',
  editable: 'editable, or change what it accepts',
};

function lockDefinitions(
  definitions: Record<string, AdaptableColDef>,
  permission: Permission,
  isUnlocked: (id: string) => boolean,
): Record<string, AdaptableColDef> {
  return objectFrom(Object.keys(definitions), (id) =>
    isUnlocked(id) ? { ...definitions[id], ...lockOf(permission) } : definitions[id],
  );
}

function withoutGrant<Props extends ColumnProps>(props: Props, permission: Permission): Props {
  const options = permission === 'editable' ? undefined : props.options;
  const changes = { options, [permission]: valueAt(props, permission) === false ? false : undefined };
  return patch(props, changes as Partial<Props>);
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
    if (!isUnlocked(column)) return reference;
    // Where the file only overrides the host's rules, the column stays as editable as the host has it.
    const plain = withoutGrant(reference, permission);
    return isUnlocked(resolveColumn(global, view, columnId, plain))
      ? { ...plain, ...lockOf(permission) }
      : plain;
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
    const judge = createJudge(
      [current, defaults],
      resolveView(imported.globalEntities, view),
      view,
      permission,
    );
    return (column) => {
      if (!judge(column)) return false;
      const problem = problemAt(
        path,
        `An import cannot make the column "${column?.id}" ${GRANTS[permission] ?? permission}`,
      );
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
