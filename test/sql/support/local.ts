// The judge of the databases: the same views and expressions, run in this process.
import { compile } from '../../../expressions/index.ts';
import {
  createComparisonTest,
  isBlank,
  toExactNumber,
  toText,
  toTime,
  withoutSign,
} from '../../../expressions/values/index.ts';
import { createLocalSource } from '../../../src/engine/index.ts';
import { defaultFilterTypes } from '../../../src/grid/index.ts';
import { mapValues } from './engine.ts';
import { SETTINGS } from './sample.ts';

/** One form for what means the same: blanks, dates however written, and doubles short of their last digits. */
export function canonical(value, type) {
  if (isBlank(value)) return null;
  if (type === 'date') return toText(new Date(toTime(value)));
  if (type !== 'number') return value;
  const number = toExactNumber(value);
  return typeof number === 'number' ? Number(number.toPrecision(12)) + 0 : number;
}

/** An expression, compiled over the rows of the sample. */
export function compileLocally({ dataTypes, rows }, expression, { caseSensitive, columns = {} } = {}) {
  const stored = mapValues(dataTypes, (dataType, field) => ({ field, dataType }));
  const environment = { ...SETTINGS, now: () => SETTINGS.now, locale: 'en', caseSensitive };
  const result = compile(expression, {
    ...environment,
    rows: () => rows,
    columns: { ...stored, ...columns },
  });
  if (result.error) throw new Error(`${result.error.message} in ${expression}`);
  return result;
}

export function resultType({ request, types }, id) {
  const { field, reducer } = request.aggregationReducers[id];
  return ['min', 'max', 'only'].includes(reducer) ? types[field] : 'number';
}

/** A view on the local engine, with every group open. */
export function showLocally(sample, view) {
  const { request, types } = view;
  const reading = (field) => ({
    field,
    type: types[field],
    value: request.columns[field] ? compileLocally(sample, `[${field}]`, request).evaluate : field,
  });
  const columnFilter = ({ field, filter }) => {
    const { fn } = defaultFilterTypes[filter.type].operators.find(({ name }) => name === filter.operator);
    const test = (currentValue) => fn({ currentValue, filterValue: filter.value });
    return { ...reading(field), meaning: [filter], test };
  };
  const expressionFilter = (expression) => {
    const passes = compileLocally(sample, expression, request).test;
    return { meaning: [expression], test: (_, data) => passes(data) };
  };
  const ratio = (resultOf) => (resultOf('total') === null ? null : resultOf('total') / resultOf('rows'));
  const aggregate = ({ field, reducer, weightField, derive, showAs }) =>
    derive
      ? { derive: ratio, showAs }
      : { ...(field && reading(field)), reducer, weight: weightField, showAs };
  const sortKey = ({ field, dir, absolute }) => {
    const { value, type } = reading(field);
    const read = typeof value === 'string' ? (data) => data[value] : value;
    return { value: absolute ? (data) => withoutSign(read(data)) : value, type, dir };
  };
  const groupFilter = ({ field, conditions, ...rest }) => {
    const tests = conditions.map(({ operator, value }) =>
      createComparisonTest(operator, value, toExactNumber),
    );
    const condition = { meaning: conditions, test: (result) => tests.every((test) => test(result)) };
    return { ...rest, level: request.groupBy.findIndex((level) => level.field === field), condition };
  };
  const groupOrder = (field) =>
    [...request.groupOrder, { dir: 1 }].map((item) => ({
      ...item,
      absolute: item.absolute && (item.aggregate !== undefined || types[field] === 'number'),
      type: item.aggregate ? resultType(view, item.aggregate) : types[field],
    }));

  const source = createLocalSource({ primaryKey: 'id', onChange() {} });
  source.setQuery({
    locale: 'en',
    filters: [...request.filterValue.map(columnFilter), ...request.filterExpression.map(expressionFilter)],
    sort: request.sortInfo.map(sortKey),
    groupBy: request.groupBy.map(({ field }) => ({ ...reading(field), order: groupOrder(field) })),
    groupFilters: request.groupFilters?.map(groupFilter),
    pivotBy: request.pivotBy?.map(({ field }) => reading(field)),
    aggregates: mapValues(request.aggregationReducers, aggregate),
  });
  source.setExpansion({ expandedByDefault: true, exceptPaths: [] });
  source.setRows(sample.rows);
  source.finish();
  return source;
}
