import * as v from 'valibot';
import { SHOW_AS } from '../../../expressions/values/index.ts';
import { refuse } from './errors.ts';
import { VIEW_LIMITS } from './limits.ts';

const tooMany = (most: number): string => `has more than ${most} items, which is the limit`;

const list = <Item extends v.GenericSchema>(item: Item, most: number = VIEW_LIMITS.items) =>
  v.pipe(
    v.custom<unknown[]>(Array.isArray, 'must be a list'),
    v.maxLength(most, tooMany(most)),
    v.array(item),
  );

/** A Map, so that `constructor` is a name like any other. */
const named = <Item extends v.GenericSchema>(item: Item) =>
  v.pipe(
    v.custom<object>(
      (input) => typeof input === 'object' && !!input && !Array.isArray(input),
      'must be an object',
    ),
    v.transform((record) => new Map<string, unknown>(Object.entries(record))),
    v.maxSize(VIEW_LIMITS.items, tooMany(VIEW_LIMITS.items)),
    v.map(v.string(), item),
  );

const oneOrMore = <Item extends v.GenericSchema>(item: Item) =>
  v.pipe(
    v.unknown(),
    v.transform((input) => [input].flat()),
    list(item),
  );

const WHOLE = 'must be a whole number';
const whole = (least: number) =>
  v.pipe(v.number(WHOLE), v.safeInteger(WHOLE), v.minValue(least, `must be at least ${least}`));
const dir = v.picklist([1, -1], 'must be 1 or -1');
const name = v.nullish(v.string());
const key = v.nullable(
  v.union([v.string(), v.number(), v.boolean()], 'must be text, a number, true, false or null'),
);
const keys = list(key, VIEW_LIMITS.levels);

const absolute = v.nullish(v.boolean());
const aggregates = named(
  v.object({
    field: name,
    reducer: name,
    weightField: name,
    derive: name,
    showAs: v.nullish(v.picklist(SHOW_AS, `must be one of ${SHOW_AS.join(', ')}`)),
  }),
);
const groupFilter = v.object({
  field: v.string(),
  within: v.nullish(list(v.string(), VIEW_LIMITS.levels)),
  aggregate: v.string(),
  aggregates: v.nullish(aggregates),
  conditions: v.nullish(list(v.object({ operator: v.string(), value: v.optional(key, null) })), []),
  expression: name,
  top: v.nullish(whole(1)),
  bottom: v.nullish(whole(1)),
});

const SCHEMA = v.object({
  sortInfo: v.nullish(
    oneOrMore(v.object({ dir, field: v.nullish(oneOrMore(v.string()), []), id: name, absolute })),
    [],
  ),
  filterValue: v.nullish(
    list(
      v.object({
        field: name,
        id: name,
        disabled: v.nullish(v.boolean()),
        isInExpression: v.nullish(v.boolean()),
        filter: v.object({
          type: name,
          operator: v.string(),
          value: v.optional(
            v.lazy((input) => (Array.isArray(input) ? list(key, VIEW_LIMITS.listValues) : key)),
            null,
          ),
        }),
      }),
    ),
    [],
  ),
  groupBy: v.nullish(list(v.object({ field: v.string(), dir: v.nullish(dir) }), VIEW_LIMITS.levels), []),
  pivotBy: v.nullish(list(v.object({ field: v.string() }), VIEW_LIMITS.levels), []),
  aggregationReducers: v.nullish(aggregates, {}),
  groupFilters: v.nullish(list(groupFilter, VIEW_LIMITS.groupFilters), []),
  groupKeys: v.nullish(keys, []),
  groupOrder: v.nullish(list(v.object({ dir, aggregate: name, pivotKeys: v.nullish(keys, []), absolute }))),
  lazyLoadStartIndex: v.nullish(whole(0), 0),
  lazyLoadBatchSize: v.nullish(whole(1)),
  columns: v.nullish(named(v.object({ expression: name, dataType: name, field: name })), {}),
  filterExpression: v.nullish(oneOrMore(v.string()), []),
  queries: v.nullish(named(v.string()), {}),
  caseSensitive: v.optional(v.boolean()),
  timeZone: v.optional(v.string()),
  now: v.optional(v.number()),
  holidays: v.optional(list(v.string(), VIEW_LIMITS.listValues)),
  distinct: v.nullish(v.object({ field: v.string(), search: name, limit: v.nullish(whole(1)) })),
  search: v.nullish(v.object({ text: v.string(), columns: list(v.string()), replaces: name })),
  select: v.nullish(named(v.string()), {}),
  requires: v.nullish(list(v.string()), []),
  cursor: name,
  counts: v.nullish(v.picklist(['later', 'only'], 'must be "later" or "only"')),
  scan: v.nullish(
    v.object({ depth: v.nullish(whole(0), 0), among: v.nullish(list(key, VIEW_LIMITS.listValues)) }),
  ),
});

/** A request whose shape is checked, with lists in place of what was left out. */
export type CheckedRequest = v.InferOutput<typeof SCHEMA>;

export function readRequest(input: unknown): CheckedRequest {
  if (typeof input !== 'object' || !input || Array.isArray(input))
    refuse('The request must be a JSON object.');
  const message = ({ expected, input: found }: v.BaseIssue<unknown>): string =>
    found === undefined ? 'is missing' : `must be of type ${expected?.toLowerCase()}`;
  const { success, output, issues } = v.safeParse(SCHEMA, input, { abortEarly: true, message });
  if (!success) refuse(`The request's ${v.getDotPath(issues[0])} ${issues[0].message}.`);
  const { groupKeys, groupBy, scan } = output;
  if (groupKeys.length > groupBy.length)
    refuse(`The request has ${groupKeys.length} groupKeys, but groups by only ${groupBy.length} fields.`);
  const levelsBeneath = groupBy.length - groupKeys.length;
  if (scan && (scan.depth > levelsBeneath || (scan.among && levelsBeneath === 0)))
    refuse("The request's scan reaches past its last level of groups.");
  return output;
}

/** The request that a query string stands for. `reducers` and `filterBy` are lists of flat items. */
export function fromQueryString(query: URLSearchParams): unknown {
  const json = (parameter: string): unknown => {
    try {
      return JSON.parse(query.get(parameter) ?? 'null');
    } catch {
      return refuse(`The parameter ${parameter} is not JSON.`);
    }
  };
  const items = (parameter: string): Record<string, unknown>[] => {
    const value = json(parameter) ?? [];
    return v.is(v.array(v.looseObject({})), value)
      ? value
      : refuse(`The parameter ${parameter} must be a list of objects.`);
  };
  return {
    ...Object.fromEntries(
      ['sortInfo', 'groupBy', 'pivotBy', 'groupKeys'].map((parameter) => [parameter, json(parameter)]),
    ),
    lazyLoadStartIndex: json('start'),
    lazyLoadBatchSize: json('limit'),
    aggregationReducers: Object.fromEntries(
      items('reducers').map(({ field, id = field, name: reducer }) => [
        typeof id === 'string' ? id : '',
        { field, reducer },
      ]),
    ),
    filterValue: items('filterBy').map(({ field, type, operator, value }) => ({
      field,
      filter: { type, operator, value },
    })),
  };
}
