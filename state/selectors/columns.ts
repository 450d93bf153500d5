import { entryOf, objectFrom, patch, type Plain } from '../model/data.ts';
import { COLUMN_PROPS } from '../model/state-shape.ts';
import type {
  AdaptableColDef,
  AdaptableView,
  Aggregation,
  ColumnProps,
  GlobalEntities,
  GroupColumnReference,
} from '../types/index.ts';

const FLAG_DEFAULTS = {
  aggregatable: true,
  checkboxSelection: false,
  editable: false,
  exportable: true,
  filterable: true,
  pivotable: true,
  resizable: true,
  rowGroupable: true,
  sortable: true,
  visible: true,
};

type Flags = Record<keyof typeof FLAG_DEFAULTS, boolean>;

/** A column's properties with every level applied. At most one of `width` and `flex` is set. */
export interface ResolvedProps extends Flags, Omit<ColumnProps, keyof Flags | 'columnType'> {
  id: string;
  label: string;
  columnTypes: string[];
  aggregation: Aggregation | false;
  pinned: false | 'start' | 'end';
}

/** A defined column as one view sees it. */
export interface ResolvedColumn
  extends ResolvedProps, Pick<AdaptableColDef, 'dataType' | 'field' | 'valueGetter' | 'expression'> {
  kind: 'data';
  isPrivate: boolean;
}

/** A group column, with only the levels that have a definition. */
export interface ResolvedGroupColumn extends ResolvedProps {
  kind: 'group';
  groupBy: string[];
}

/** Applies `level` over `lower`. Only column properties pass, so no level can change what a column reads. */
function layer(lower: ColumnProps, level: ColumnProps | undefined): ColumnProps {
  if (!level) return lower;
  const props: ColumnProps = objectFrom(Object.keys(level), (key) =>
    COLUMN_PROPS.has(key) ? (level as Plain)[key] : undefined,
  );
  if (props.flex) props.width = undefined;
  else if (props.width !== undefined || props.flex === 0) props.flex = undefined;
  if (props.components && lower.components) props.components = { ...lower.components, ...props.components };
  return patch(lower, props);
}

/** Precedence, lowest first: defaults, column types in order, then `levels`. The view's private entities follow the global ones. */
function resolveProps(
  id: string,
  global: GlobalEntities,
  view: AdaptableView,
  levels: (ColumnProps | undefined)[],
): ResolvedProps {
  const sources = [global, view.privateEntities];
  const defaults = sources.map((source) => source?.columnDefaults);
  const named = [...defaults, ...levels].findLast((level) => level?.columnType !== undefined)?.columnType;
  const columnTypes = [named ?? []].flat();
  const types = columnTypes.flatMap((type) =>
    sources.map((source) => entryOf(source?.columnTypeDefaults, type)),
  );
  const layered = [...defaults, ...types, ...levels].reduce<ColumnProps>(layer, {});
  const { columnType: _named, aggregation = false, pinned = false, ...props } = layered;
  return {
    ...FLAG_DEFAULTS,
    ...(!props.flex && view.columnDefaultWidth !== undefined && { width: view.columnDefaultWidth }),
    ...props,
    id,
    label: props.label ?? id,
    columnTypes,
    aggregation: aggregation === 'average' ? 'avg' : aggregation,
    pinned: pinned === true ? 'start' : pinned,
  };
}

/** A column as `view` sees it, with `overrides` on top. Undefined if it has no definition. */
export function resolveColumn(
  global: GlobalEntities,
  view: AdaptableView,
  id: string,
  overrides?: ColumnProps,
): ResolvedColumn | undefined {
  const own = entryOf(view.privateEntities?.availableColumns, id);
  const definition = own ?? entryOf(global.availableColumns, id);
  if (!definition) return undefined;
  const { dataType, field, valueGetter, expression } = definition;
  const props = resolveProps(id, global, view, [definition, overrides]);
  return patch<ResolvedColumn>(
    { ...props, kind: 'data', dataType, isPrivate: !!own },
    {
      field,
      valueGetter,
      expression,
      // An edit needs a field to go into.
      editable: props.editable && field !== undefined && expression === undefined,
      aggregation: props.aggregation === 'expression' && expression === undefined ? false : props.aggregation,
    },
  );
}

/** Its label defaults to the labels of its levels. */
export function resolveGroupColumn(
  global: GlobalEntities,
  view: AdaptableView,
  reference: GroupColumnReference,
  levels: ResolvedColumn[],
): ResolvedGroupColumn {
  const label = levels.map((level) => level.label).join(' / ');
  const props = resolveProps(reference.id, global, view, [{ label }, reference]);
  return {
    ...props,
    kind: 'group',
    groupBy: levels.map(({ id }) => id),
    editable: false,
    aggregation: false,
  };
}

/** A generated pivot column: its aggregation's properties, with the user's changes to that one column on top. */
export function resolvePivotResult<C extends ResolvedProps>(
  aggregation: C,
  changes: ColumnProps | undefined,
): C {
  const column = layer(aggregation, changes);
  return (column.pinned === true ? { ...column, pinned: 'start' } : column) as C;
}
