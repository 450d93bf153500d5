import * as v from 'valibot';
import { is, object, type ObjectShape } from '../../schema/index.ts';

const condition = is.fields({ type: is.oneOf('booleanExpression'), expression: is.text });

const scope = is.fields(
  {},
  {
    columns: is.ids,
    columnTypes: v.array(is.text),
    dataTypes: v.array(is.dataType),
    excludeDataCells: is.flag,
    excludeAggregatedCells: is.flag,
    excludeRowGroupColumns: is.flag,
  },
);

/** A rule that has `fields` beside its label, scope and condition. Any bad part costs the whole rule. */
export function ruleShape(
  fields: ObjectShape['fields'],
  options?: Pick<ObjectShape, 'required' | 'check'>,
): ObjectShape {
  return object(
    { label: is.text, readOnly: is.flag, scope, condition, ...fields },
    { whole: true, ...options },
  );
}
