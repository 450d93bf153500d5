import type { ComponentType, ReactNode } from 'react';
import type { DataType, ShowAs } from '../../../expressions/values/index.ts';
import type { CellFormat } from '../formats/index.ts';

export const AGGREGATIONS = [
  'sum',
  'avg',
  'min',
  'max',
  'count',
  'distinct',
  'median',
  'weightedAvg',
  'only',
  'expression',
] as const;

/**
 * How a group's values become one figure. All aggregations skip blanks.
 *
 * `weightedAvg` needs a `weightColumn`, skips rows that lack a value or a weight, and is blank if the weights add up
 * to zero. `median` is the middle number, or the mean of the middle two. Both are doubles. `only` is the value on which
 * all rows that have one agree, and otherwise blank.
 *
 * `expression` computes a calculated column from the group's aggregates, so that a margin is a ratio of sums. It reads
 * each operand by that column's own aggregation, and sums a number that has none.
 */
export type Aggregation = (typeof AGGREGATIONS)[number];

/** `average` means `avg`. `false` turns off an aggregation set at a lower level. */
export type AggregationSetting = Aggregation | 'average' | false;

export { SHOW_AS, type ShowAs } from '../../../expressions/values/index.ts';

/** What a cell renderer receives. The grid's other rendering parameters are passed along too. */
export interface RenderValueParams<T = any> {
  /** The cell's value, before any format. */
  value: any;
  /** The row. On a group row, it holds only the group's keys and aggregates. */
  data: T;
  /** What the grid knows of the row, such as whether it is a group. */
  rowInfo: any;
  [param: string]: any;
}

/** What a header renderer receives. The grid's other rendering parameters are passed along too. */
export interface RenderHeaderParams {
  /** The grid's computed column. */
  column: any;
  [param: string]: any;
}

/** Replacements for the parts of a column, as in the grid. */
export interface ColumnComponents {
  /** The element of each cell. */
  ColumnCell?: ComponentType<any>;
  /** The element of the header. */
  HeaderCell?: ComponentType<any>;
  /** What edits a cell. */
  Editor?: ComponentType<any>;
  [part: string]: ComponentType<any> | undefined;
}

/** A value that a column's cells may hold. */
export type OptionValue = string | number | boolean | bigint | Date;

/** One of a column's `options`, with the text that stands for it. */
export interface LabelledOption {
  /** What the row holds. */
  value: OptionValue;
  /** What the user sees. */
  label: string;
}

/** An array, read-only or not, of the values that a column's cells may hold, in the order in which its dropdown lists them. */
export type OptionList = ArrayLike<OptionValue | LabelledOption>;

/** What a column's `options` function receives. */
export interface OptionsParams<T = any> {
  /** The row that the options are for. */
  data: T;
  /** What the user has typed, or `''`. */
  search: string;
}

/** What a column's `validate` receives. */
export interface ValidateParams<T = any> {
  /** What would be stored, read as the column's `dataType`. An emptied cell gives null, or `''` in a text column. */
  value: any;
  /** The row, with the other changes of the same paste or form. This cell still has its old value. */
  data: T;
}

/** A message refuses a value, and so does `false`. Anything else accepts it. */
export type ValidateResult = string | boolean | null | undefined | void;

/** This layer cannot import the shell, so the shell adds `api: AdaptableApi` here by declaration merging. */
export interface ShellTypes {}

/** The `AdaptableApi`, once the shell's types are loaded. */
export type ShellApi = ShellTypes extends { api: infer Api } ? Api : unknown;

/** A button in each cell of a column. Rows of groups and totals have none. */
export interface ColumnAction<T = any> {
  /** The button's text. */
  label: string;
  /** The name of one of the shell's icons, or any node. It goes before the label. */
  icon?: ReactNode;
  /** If it throws or rejects, a toast says why. Until a promise that it returns settles, the button ignores presses. */
  onClick: (params: { data: T; api: ShellApi }) => unknown;
  /** Leaves the button out of a row. @default false */
  hidden?: boolean | ((params: { data: T }) => boolean);
  /** Shows the button, but ignores it. @default false */
  disabled?: boolean | ((params: { data: T }) => boolean);
}

/**
 * What can be set at every level. Later levels win: `columnDefaults`, the `columnTypeDefaults` of each `columnType` in
 * order, the definition, and a view's reference. A view's private defaults apply just after the global ones.
 */
export interface ColumnProps<T = any> {
  /** Buttons that take the place of the value. The column needs no field, and is not sorted, filtered, searched or exported. */
  actions?: ColumnAction<T>[];
  /** What group rows and totals show for the column. @default false */
  aggregation?: AggregationSetting;
  /** Lets the user choose an aggregation. @default true */
  aggregatable?: boolean;
  /** Shows a checkbox that selects the row. @default false */
  checkboxSelection?: boolean;
  /** A header over the neighbouring columns that share it. An empty text turns off one set at a lower level. */
  columnGroup?: string;
  /** Keys of `columnTypeDefaults`. Later types win, and `null` opts out of the types set at a lower level. */
  columnType?: string | string[] | null;
  /** Replacements for the column's parts. The levels merge by key. */
  components?: ColumnComponents;
  /** Lets the user edit cells, or those of the rows that a function allows. It needs a `field` and no `expression`. @default false */
  editable?: boolean | ((params: { data: T }) => boolean);
  /** Lets the column's values into exports. @default true */
  exportable?: boolean;
  /** Lets the user filter by the column. @default true */
  filterable?: boolean;
  /** A share of the spare width. It beats a `width` at the same or a lower level. A column that the user resizes becomes fixed. */
  flex?: number;
  /** How the column's values are shown, wherever they appear. A styled cell's format wins over it. `false` turns off a lower level's. */
  format?: CellFormat | false;
  /** The header's text. @default the column's id */
  label?: string;
  /** In pixels. */
  maxWidth?: number;
  /** In pixels. */
  minWidth?: number;
  /** Edits a text column in a box of several lines. @default false */
  multiline?: boolean;
  /** The only values that edits may store. They are offered in a dropdown, and cells show their labels. */
  options?: OptionList | ((params: OptionsParams<T>) => OptionList | Promise<OptionList>);
  /** Keeps the column in view at one side. `true` means `start`. @default false */
  pinned?: boolean | 'start' | 'end';
  /** Lets the user pivot by the column. @default true */
  pivotable?: boolean;
  /** Renders the header's content. */
  renderHeader?: (params: RenderHeaderParams) => ReactNode;
  /** Renders a cell's content. */
  renderValue?: (params: RenderValueParams<T>) => ReactNode;
  /** Lets the user change the width. @default true */
  resizable?: boolean;
  /** Lets the user group rows by the column. @default true */
  rowGroupable?: boolean;
  /** Shows the aggregate in relation to others. `false` turns off what a lower level set. @default false */
  showAs?: ShowAs | false;
  /** Lets the user sort by the column. @default true */
  sortable?: boolean;
  /** Judges each new value, however it arrives. It gives a message, or a promise of one, to refuse the value. */
  validate?: (params: ValidateParams<T>) => ValidateResult | Promise<ValidateResult>;
  /** A hidden column keeps its place in the view. @default true */
  visible?: boolean;
  /** The id of the column that holds the weights of a `weightedAvg`. */
  weightColumn?: string;
  /** In pixels. It beats a `flex` at a lower level. @default the view's `columnDefaultWidth` */
  width?: number;
}

/**
 * A column definition. It needs at least one of `field`, `valueGetter`, `expression` and `actions`. Deleting a column
 * removes it from views and scopes, but expressions that name it are not rewritten.
 *
 * A column with no `width` or `flex` at any level is widened to its header and the first rows, with room for a
 * sign and a digit more. Text gets about 44 characters at most. The width is estimated, and is not saved. A column
 * with a getter or an expression is fitted when it first scrolls into view.
 *
 * Such a column is fitted again when its format or aggregation changes. It also grows when sorting, filtering,
 * opening a level or scrolling brings up a number or a group's label that does not fit. New data alone never moves
 * it.
 */
export interface AdaptableColDef<T = any> extends ColumnProps<T> {
  /** Decides how values are shown, sorted, filtered and edited. A column of `actions` ignores it, so give that `'text'`. */
  dataType: DataType;
  /** The property of a row that holds the value. */
  field?: string;
  /** Computes the value from a row. */
  valueGetter?: (params: { data: T }) => unknown;
  /** AdaptableQL. It makes this a calculated column. */
  expression?: string;
  /** Users can use and duplicate the calculated column, but not change or delete it. @default false */
  readOnly?: boolean;
}

/** Row data that is not a column, which the expression editor offers for `FIELD()`. */
export interface FieldDefinition {
  /** The type that expressions give the field. */
  dataType: DataType;
  /** What the expression editor calls it. @default the field's name */
  label?: string;
}

/** An expression that others call with `QUERY("name")`. */
export interface NamedQuery {
  /** AdaptableQL. */
  expression: string;
}

/** What views draw on. `globalEntities` serves every view; a view's `privateEntities` add to it and win over it. */
export interface Entities<T = any> {
  /** Column definitions, by id. */
  availableColumns?: Record<string, AdaptableColDef<T>>;
  /** Properties for every column. */
  columnDefaults?: ColumnProps<T>;
  /** Properties for the columns whose `columnType` names the key. */
  columnTypeDefaults?: Record<string, ColumnProps<T>>;
  /** Row data that is not a column, by the name of its field. */
  fields?: Record<string, FieldDefinition>;
  /** Reusable expressions, by name. */
  namedQueries?: Record<string, NamedQuery>;
}

/** The entities that every view can use. */
export interface GlobalEntities<T = any> extends Entities<T> {
  /** Column definitions, by id. */
  availableColumns: Record<string, AdaptableColDef<T>>;
}

/** What `{ ...state.globalEntities, columnDefaults }` makes of a state whose `globalEntities` may be missing. */
export interface SpreadEntities<T = any> extends Omit<Entities<T>, 'availableColumns'> {
  /** `availableColumns`. As an index signature it may be left out, and yet is not `undefined` to a reader. */
  [key: `availableColumns${string}`]: Record<string, AdaptableColDef<T>>;
}

/** The collections of `globalEntities` and `privateEntities`. */
export type EntityKind = 'availableColumns' | 'columnTypeDefaults' | 'fields' | 'namedQueries';

/** Names an entity. */
export interface EntityAddress<Kind extends EntityKind = EntityKind> {
  /** The collection that holds it. */
  kind: Kind;
  /** Its key there. */
  id: string;
  /** The id of the view that owns it. Without one it is global. */
  privateTo?: string;
}

/** An entity and its address. */
export type EntityEntry = {
  [Kind in EntityKind]: EntityAddress<Kind> & { value: NonNullable<Entities[Kind]>[string] };
}[EntityKind];
