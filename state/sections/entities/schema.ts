import * as v from 'valibot';
import { isRecord } from '../../data/index.ts';
import { is, object, record } from '../../schema/index.ts';
import { formatShape } from '../formats/index.ts';
import { AGGREGATIONS, SHOW_AS } from './types.ts';

const optionValue = v.union([is.text, is.number, is.flag, v.bigint(), v.date()]);
const optionList = v.array(v.union([optionValue, is.fields({ value: optionValue, label: is.text })]));

const rowCondition = v.union([is.flag, is.callback]);
const action = is.fields(
  { label: is.text, onClick: is.callback },
  { icon: is.node, hidden: rowCondition, disabled: rowCondition },
);

/** The shapes of `ColumnProps`. */
export const columnFields = {
  actions: v.array(action),
  columnGroup: is.text,
  aggregation: is.oneOf(...AGGREGATIONS, 'average', false),
  weightColumn: is.id,
  showAs: is.oneOf(...SHOW_AS, false),
  columnType: v.nullable(v.union([is.text, v.array(is.text)])),
  format: v.lazy((format) => (format === false ? v.literal(false) : formatShape)),
  label: is.text,
  pinned: is.oneOf(true, false, 'start', 'end'),
  flex: is.amount,
  width: is.amount,
  minWidth: is.amount,
  maxWidth: is.amount,
  components: record(is.component),
  renderHeader: is.callback,
  renderValue: is.callback,
  aggregatable: is.flag,
  checkboxSelection: is.flag,
  editable: v.union([is.flag, is.callback]),
  multiline: is.flag,
  options: v.union(
    [is.callback, optionList],
    'Expected a list of values or of { value, label }, or a function',
  ),
  validate: is.callback,
  exportable: is.flag,
  filterable: is.flag,
  pivotable: is.flag,
  resizable: is.flag,
  rowGroupable: is.flag,
  sortable: is.flag,
  visible: is.flag,
};

/** The properties that any level may set on a column. */
export const COLUMN_PROPS = new Set(Object.keys(columnFields));

/** A column of buttons has no values, so it need not name their type. */
function typeActionColumn(column: unknown): unknown {
  const isUntyped = isRecord(column) && column.actions !== undefined && column.dataType === undefined;
  return isUntyped ? { ...column, dataType: 'text' } : column;
}

const definition = object(
  {
    ...columnFields,
    dataType: is.dataType,
    field: is.text,
    expression: is.text,
    readOnly: is.flag,
    valueGetter: is.callback,
  },
  {
    required: ['dataType'],
    tidy: typeActionColumn,
    check(column) {
      const source = column.field ?? column.expression ?? column.valueGetter ?? column.actions;
      return source === undefined ? 'A column needs a field, a valueGetter or an expression' : undefined;
    },
  },
);

export const entitiesShape = object({
  availableColumns: record(definition),
  columnDefaults: object(columnFields),
  columnTypeDefaults: record(object(columnFields)),
  fields: record(is.fields({ dataType: is.dataType }, { label: is.text })),
  namedQueries: record(is.expression),
});
