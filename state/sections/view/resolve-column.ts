import { getOwn } from '../../../expressions/values/index.ts';
import { objectFrom, patch } from '../../data/index.ts';
import {
  COLUMN_PROPS,
  findDefinition,
  type AdaptableColDef,
  type Aggregation,
  type ColumnProps,
  type GlobalEntities,
} from '../entities/index.ts';
import type { NumberFormat } from '../formats/index.ts';
import type { AdaptableView, GroupColumnReference } from './types.ts';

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

/** What a column of buttons cannot do, whatever any level says. */
const WITHOUT_VALUES = {
  aggregatable: false,
  aggregation: false,
  editable: false,
  exportable: false,
  filterable: false,
  pivotable: false,
  rowGroupable: false,
  sortable: false,
  valueGetter: (): undefined => undefined,
} as const;

type Flags = Record<keyof typeof FLAG_DEFAULTS, boolean>;

/** A column's properties with every level applied. At most one of `width` and `flex` is set. */
export interface ResolvedProps extends Flags, Omit<ColumnProps, keyof Flags | 'columnType'> {
  /** The column's id. */
  id: string;
  /** The header's text. */
  label: string;
  /** Its column types, in order. */
  columnTypes: string[];
  /** What group rows and totals show, or false for nothing. */
  aggregation: Aggregation | false;
  /** The side at which it stays in view. */
  pinned: false | 'start' | 'end';
  /** A group column shows its values, so the grid leaves it out, although it is `visible`. */
  repeatsGroup?: boolean;
  /** The function that was given as `editable`, which is then true. It says which rows can be edited. */
  isRowEditable?: Exclude<ColumnProps['editable'], boolean>;
}

/** A defined column as one view sees it. */
export interface ResolvedColumn
  extends ResolvedProps, Pick<AdaptableColDef, 'dataType' | 'field' | 'valueGetter' | 'expression'> {
  /** Tells it from a group column. */
  kind: 'data';
  /** It is defined in the view's `privateEntities`. */
  isPrivate: boolean;
  /** The format that was given for its count, share or rank, which are not in the unit of its values. */
  figureFormat?: NumberFormat;
}

/** A group column, with only the levels that have a definition. */
export interface ResolvedGroupColumn extends ResolvedProps {
  /** Tells it from a data column. */
  kind: 'group';
  /** Column ids, outermost first. */
  groupBy: string[];
}

/** Applies `level` over `lower`. Only column properties pass, so no level can change what a column reads. */
function applyLevel(lower: ColumnProps, level: ColumnProps | undefined): ColumnProps {
  if (!level) return lower;
  const props: ColumnProps = objectFrom(Object.keys(level), (key) =>
    COLUMN_PROPS.has(key) ? Reflect.get(level, key) : undefined,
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
    sources.map((source) => getOwn(source?.columnTypeDefaults, type)),
  );
  const layered = [...defaults, ...types, ...levels].reduce<ColumnProps>(applyLevel, {});
  const { columnType: _named, aggregation = false, pinned = false, editable = false, ...props } = layered;
  return {
    ...FLAG_DEFAULTS,
    ...(!props.flex && view.columnDefaultWidth !== undefined && { width: view.columnDefaultWidth }),
    ...props,
    ...(typeof editable === 'function' && { isRowEditable: editable }),
    editable: editable !== false,
    id,
    label: props.label ?? id,
    columnTypes,
    aggregation: aggregation === 'average' ? 'avg' : aggregation,
    pinned: pinned === true ? 'start' : pinned,
  };
}

/**
 * The format of a level that also asks for a share or a rank, or for a pivot's count. Money is never meant for those: it
 * was there before the user picked the figure.
 */
function figureFormatOf(level: ColumnProps | undefined): NumberFormat | undefined {
  if (!level?.format || level.format.cellFormatType !== 'number') return undefined;
  const { format, showAs, aggregation } = level;
  const isShare = !!showAs && showAs.startsWith('percentOf');
  const isPivotCount = 'columnId' in level && (aggregation === 'count' || aggregation === 'distinct');
  const isMoney =
    format.style === 'currency' || !!format.currency || /\p{Sc}/u.test(`${format.prefix}${format.suffix}`);
  if (isMoney || (isShare && format.style === 'compact')) return undefined;
  if (isShare) return format;
  return (showAs === 'rank' || isPivotCount) && format.style !== 'percent' ? format : undefined;
}

/** A column as `view` sees it, with `overrides` on top. Undefined if it has no definition. */
export function resolveColumn(
  global: GlobalEntities,
  view: AdaptableView,
  id: string,
  overrides?: ColumnProps,
): ResolvedColumn | undefined {
  const definition = findDefinition(global, view, id);
  if (!definition) return undefined;
  const { dataType, field, valueGetter, expression } = definition;
  const levels = [definition, overrides];
  const figureFormat =
    figureFormatOf(overrides) ?? (overrides?.showAs ? undefined : figureFormatOf(definition));
  const valueLevels = levels.map((level) =>
    figureFormatOf(level) ? { ...level, format: undefined } : level,
  );
  const props = resolveProps(id, global, view, valueLevels);
  const isPrivate = !!getOwn(view.privateEntities?.availableColumns, id);
  if (props.actions) return { ...props, ...WITHOUT_VALUES, kind: 'data', dataType, isPrivate };
  return patch<ResolvedColumn>(
    { ...props, kind: 'data', dataType, isPrivate },
    {
      field,
      valueGetter,
      expression,
      figureFormat,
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
  const column = applyLevel(aggregation, changes);
  return (column.pinned === true ? { ...column, pinned: 'start' } : column) as C;
}
