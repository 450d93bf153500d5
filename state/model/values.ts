// The values that are checked and merged whole: half of a filter or a format would mean something else.
import * as v from 'valibot';
import { AGGREGATIONS, PREDICATE_IDS } from '../types/index.ts';
import { isPlain, type Plain } from './data.ts';

/** An object whose `optional` keys may be missing. Keys that it does not name are kept. */
function option<R extends v.ObjectEntries>(required: R, optional: v.ObjectEntries = {}) {
  const entries = Object.entries(optional).map(([key, schema]) => [
    key,
    v.optional(schema as v.GenericSchema),
  ]);
  return v.looseObject({ ...(Object.fromEntries(entries) as object), ...required });
}

const plain = v.custom<Plain>(isPlain, 'Expected an object');

/** The same, refusing an array, which an object schema alone would let through. */
function fields(required: v.ObjectEntries, optional?: v.ObjectEntries): v.GenericSchema {
  return v.pipe(plain, option(required, optional));
}

function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
}

export const text = v.string();
export const flag = v.boolean();
export const id = v.pipe(
  text,
  v.check((value) => value !== '' && value !== '__proto__', 'An id cannot be empty or "__proto__"'),
);
export const ids = v.array(id);
const number = v.pipe(v.number(), v.finite());
export const amount = v.pipe(number, v.minValue(0));
export const height = v.pipe(number, v.minValue(1));
export const callback = v.function();
export const oneOf = (...options: (string | boolean)[]): v.GenericSchema =>
  v.union(options.map((option) => v.literal(option)));
export const dataType = oneOf('number', 'text', 'boolean', 'date', 'array');
export const aggregation = oneOf(...AGGREGATIONS, 'average', false);
export const columnType = v.nullable(v.union([text, v.array(text)]));
export const component = v.custom(
  (value) =>
    typeof value === 'function' || typeof (value as { $$typeof?: unknown } | null)?.$$typeof === 'symbol',
  'Expected a component',
);

const isNode = (value: unknown): boolean => (Array.isArray(value) ? value.every(isNode) : !isPlain(value));
export const node = v.custom(isNode, 'Expected text or a React node');
export const button = fields({}, { label: node, icon: node, onClick: callback });

const savedValue = v.nullable(
  v.union([text, number, flag], 'Expected text, a number, a boolean or null (write a date as ISO text)'),
);
export const savedValues = v.array(savedValue);

// A backslash is refused because an escape can spell "url" in other letters.
const LOADS_RESOURCE = /(url|src|image|image-set)\s*\(|[\\;{}]/i;
export const css = v.pipe(
  text,
  v.check((value) => !LOADS_RESOURCE.test(value), 'A style cannot hold url(), an escape or ";"'),
);
export const colors = v.array(css);
export const style = v.pipe(
  plain,
  v.record(text, v.optional(v.lazy((value) => (typeof value === 'number' ? number : css)))),
);

export const sorting = v.array(fields({ columnId: id, dir: oneOf('asc', 'desc') }));
export const expression = fields({ expression: text });
export const field = fields({ dataType }, { label: text });

const predicate = fields({ predicateId: v.picklist(PREDICATE_IDS) }, { inputs: savedValues });
export const columnFilter = fields(
  { columnId: id, predicates: v.array(predicate) },
  { predicatesOperator: oneOf('AND', 'OR') },
);

export const condition = fields({ type: oneOf('booleanExpression'), expression: text });
export const scope = fields(
  {},
  {
    columns: ids,
    columnTypes: v.array(text),
    dataTypes: v.array(dataType),
    excludeDataCells: flag,
    excludeAggregatedCells: flag,
    excludeRowGroupColumns: flag,
  },
);

const digits = (least: number): v.GenericSchema =>
  v.pipe(number, v.integer(), v.minValue(least), v.maxValue(20));
const preferredLocale = v.pipe(text, v.check(isLocale, 'Expected a locale such as "en-GB"'));

export const format = v.variant('cellFormatType', [
  option(
    { cellFormatType: v.literal('number') },
    {
      prefix: text,
      suffix: text,
      preferredLocale,
      multiplyBy: number,
      minFractionDigits: digits(0),
      maxFractionDigits: digits(0),
      minIntegerDigits: digits(1),
      truncate: flag,
      round: flag,
      floor: flag,
      ceiling: flag,
      absolute: flag,
    },
  ),
  option(
    { cellFormatType: v.literal('text') },
    { prefix: text, suffix: text, trim: flag, case: oneOf('upperCase', 'lowerCase') },
  ),
  option({ cellFormatType: v.literal('date') }, { dateFormat: text, preferredLocale }),
]);

export const visual = v.variant('type', [
  option(
    { type: v.literal('dataBar') },
    { color: css, negativeColor: css, min: number, max: number, hideValue: flag },
  ),
  option(
    { type: v.literal('colorScale'), colors: v.pipe(colors, v.minLength(2)) },
    { min: number, max: number },
  ),
  option({ type: v.literal('badge') }, { style, values: v.array(fields({ value: savedValue, style })) }),
  option({ type: v.literal('sparkline') }, { shape: oneOf('line', 'area', 'bar'), color: css }),
]);
