import type { ComponentType, ReactNode } from 'react';
import type { DataType } from '../../expressions/values/index.ts';

export const AGGREGATIONS = ['sum', 'avg', 'min', 'max', 'count', 'distinct', 'expression'] as const;

/** `expression` computes a calculated column from the group's aggregates, so that a margin is a ratio of sums. */
export type Aggregation = (typeof AGGREGATIONS)[number];

/** `average` means `avg`. `false` turns off an aggregation set at a lower level. */
export type AggregationSetting = Aggregation | 'average' | false;

/** What a cell renderer receives. The grid's other rendering parameters are passed along too. */
export interface RenderValueParams<T = any> {
  value: any;
  /** On a group row, only the group's keys and aggregates. */
  data: T;
  rowInfo: any;
  [param: string]: any;
}

/** What a header renderer receives. The grid's other rendering parameters are passed along too. */
export interface RenderHeaderParams {
  column: any;
  [param: string]: any;
}

/** Replacements for the parts of a column, as in the grid. */
export interface ColumnComponents {
  ColumnCell?: ComponentType<any>;
  HeaderCell?: ComponentType<any>;
  Editor?: ComponentType<any>;
  [part: string]: ComponentType<any> | undefined;
}

/** What can be set at every level: defaults, column types, a definition, and a view's reference. */
export interface ColumnProps<T = any> {
  aggregation?: AggregationSetting;
  aggregatable?: boolean;
  checkboxSelection?: boolean;
  /** Later types win. `null` opts out of the types set at a lower level. */
  columnType?: string | string[] | null;
  components?: ColumnComponents;
  editable?: boolean;
  exportable?: boolean;
  filterable?: boolean;
  /** A share of the spare width. It beats a `width` at the same or a lower level. */
  flex?: number;
  /** Defaults to the column's id. */
  label?: string;
  maxWidth?: number;
  minWidth?: number;
  /** `true` means `start`. */
  pinned?: boolean | 'start' | 'end';
  pivotable?: boolean;
  renderHeader?: (params: RenderHeaderParams) => ReactNode;
  renderValue?: (params: RenderValueParams<T>) => ReactNode;
  resizable?: boolean;
  rowGroupable?: boolean;
  sortable?: boolean;
  visible?: boolean;
  /** In pixels. It beats a `flex` at a lower level. */
  width?: number;
}

/** A column definition. It needs at least one of `field`, `valueGetter` and `expression`. */
export interface AdaptableColDef<T = any> extends ColumnProps<T> {
  dataType: DataType;
  field?: string;
  valueGetter?: (params: { data: T }) => unknown;
  /** AdaptableQL. It makes this a calculated column. */
  expression?: string;
}

/** Row data that is not a column, which the expression editor offers for `FIELD()`. */
export interface FieldDefinition {
  dataType: DataType;
  label?: string;
}

/** An expression that others call with `QUERY("name")`. */
export interface NamedQuery {
  expression: string;
}

/** What views draw on. `globalEntities` serves every view; a view's `privateEntities` add to it and win over it. */
export interface Entities<T = any> {
  availableColumns?: Record<string, AdaptableColDef<T>>;
  columnDefaults?: ColumnProps<T>;
  columnTypeDefaults?: Record<string, ColumnProps<T>>;
  fields?: Record<string, FieldDefinition>;
  /** By name. */
  namedQueries?: Record<string, NamedQuery>;
}

/** The entities that every view can use. */
export interface GlobalEntities<T = any> extends Entities<T> {
  availableColumns: Record<string, AdaptableColDef<T>>;
}
