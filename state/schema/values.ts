// The schemas of simple values, which every section uses.
import * as v from 'valibot';
import { isPlainObject, type PlainObject } from '../../expressions/values/index.ts';

/** An object whose `optional` keys may be missing. Keys that it does not name are kept. */
export function variant<Required extends v.ObjectEntries>(
  required: Required,
  optional: v.ObjectEntries = {},
) {
  const entries = Object.entries(optional).map(([key, schema]) => [
    key,
    v.optional(schema as v.GenericSchema),
  ]);
  return v.looseObject({ ...(Object.fromEntries(entries) as object), ...required });
}

const plainObject = v.custom<PlainObject>(isPlainObject, 'Expected an object');

/** Like `variant`, but refuses an array, which an object schema alone would let through. */
export function fields(required: v.ObjectEntries, optional?: v.ObjectEntries): v.GenericSchema {
  return v.pipe(plainObject, variant(required, optional));
}

export function oneOf(...options: (string | boolean)[]): v.GenericSchema {
  return v.union(options.map((option) => v.literal(option)));
}

export const text = v.string();
export const flag = v.boolean();
export const number = v.pipe(v.number(), v.finite());
export const amount = v.pipe(number, v.minValue(0));
export const dataType = oneOf('number', 'text', 'boolean', 'date', 'array');
export const expression = fields({ expression: text });

export const id = v.pipe(
  text,
  v.check((value) => value !== '' && value !== '__proto__', 'An id cannot be empty or "__proto__"'),
);
export const ids = v.array(id);

export const savedValue = v.nullable(
  v.union([text, number, flag], 'Expected text, a number, a boolean or null (write a date as ISO text)'),
);
export const savedValues = v.array(savedValue);

function isComponent(value: unknown): boolean {
  return typeof value === 'function' || typeof (value as PlainObject | null)?.$$typeof === 'symbol';
}

function isNode(value: unknown): boolean {
  return Array.isArray(value) ? value.every(isNode) : !isPlainObject(value);
}

export const callback = v.function();
export const component = v.custom(isComponent, 'Expected a component');
export const node = v.custom(isNode, 'Expected text or a React node');

// A backslash is refused because an escape can spell "url" in other letters.
const LOADS_RESOURCE = /(url|src|image|image-set)\s*\(|[\\;{}]/i;

export const css = v.pipe(
  text,
  v.check((value) => !LOADS_RESOURCE.test(value), 'A style cannot hold url(), an escape or ";"'),
);
export const colors = v.array(css);
export const style = v.pipe(
  plainObject,
  v.record(text, v.optional(v.lazy((value) => (typeof value === 'number' ? number : css)))),
);
