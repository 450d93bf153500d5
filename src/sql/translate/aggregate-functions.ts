import type { CheckedNode } from '../../../expressions/index.ts';
import type { CheckedAggregate } from '../../../expressions/internal.ts';
import type { Aggregator } from '../core/database.ts';
import { refuse } from '../core/errors.ts';
import { groupKeyOf } from './columns.ts';
import { average, count, extreme, sum, weightedAverage, type Reducer, type Rows } from './reducers.ts';
import { allOf, number, onlyIf, type Term } from './term.ts';
import type { Windows } from './windows.ts';
import type { Writer } from './writer.ts';

const ALL_ROWS = 'ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING';
const ROWS_SO_FAR = 'ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW';
const ROW_BEFORE = 'ROWS BETWEEN 1 PRECEDING AND 1 PRECEDING';
const ROW_AFTER = 'ROWS BETWEEN 1 FOLLOWING AND 1 FOLLOWING';

const least = extreme('min');
const greatest = extreme('max');

/** What a window has beyond the groups of its aggregate. */
interface WindowOptions {
  /** Further keys to partition by. */
  within?: readonly string[];
  order?: readonly string[];
  frame?: string;
}

/** One use of an aggregate in an expression, with its parts translated. */
class AggregateCall {
  readonly writer: Writer;
  readonly node: CheckedAggregate;
  readonly translate: (node: CheckedNode) => Term;
  /** The rows that take part, if not all do. */
  readonly condition: string | undefined;
  private readonly windows: Windows;
  private readonly groupKeys: readonly string[];
  private firstArgument: Term | undefined;

  constructor(
    writer: Writer,
    windows: Windows,
    node: CheckedAggregate,
    translate: (node: CheckedNode) => Term,
  ) {
    this.writer = writer;
    this.windows = windows;
    this.node = node;
    this.translate = translate;
    const conditions = node.where.map((condition) => writer.truthOf(translate(condition)));
    this.condition = conditions.length ? allOf(conditions) : undefined;
    this.groupKeys = node.groupBy.map((key) => groupKeyOf(writer, this.typed(key)));
  }

  /** The first argument. */
  get value(): Term {
    this.firstArgument ??= this.typed(this.node.args[0]);
    return this.firstArgument;
  }

  /** The primary key, which stands for the order of the data. */
  get sourceOrder(): string[] {
    return this.writer.table.primaryKey.map(({ sql }) => sql);
  }

  /** An operand as a plain value. A written blank counts as a number. */
  typed(node: CheckedNode): Term {
    const term = this.translate(node);
    return term.type === 'blank' ? this.writer.typed(term, 'number') : term;
  }

  over({ within = [], order = [], frame = '' }: WindowOptions = {}): Aggregator {
    const keys = [...this.groupKeys, ...within];
    const partition = keys.length ? `PARTITION BY ${keys.join(', ')}` : '';
    const ordering = order.length ? `ORDER BY ${order.join(', ')}` : '';
    return (name, args) => `${name}(${args}) OVER (${partition} ${ordering} ${frame})`;
  }

  /** All the rows of the group that take part. */
  get rows(): Rows {
    return { aggregate: this.over(), condition: this.condition };
  }

  /** A window over the rows that take part, in the order of `OVER`. The other rows are in a window of their own. */
  inOrder(frame: string): Aggregator {
    const place = this.typed(this.node.over ?? refuse(`${this.node.name} needs OVER.`));
    return this.over({
      within: this.condition ? [onlyIf(this.condition, '1')] : [],
      order: [`${place.storedTime ?? place.sql} ASC NULLS LAST`, ...this.sourceOrder],
      frame,
    });
  }

  /** Makes a column of a term that holds window functions. */
  column({ type, sql }: Term): Term {
    return { type, sql: this.windows.add(sql) };
  }

  /** A column from a window function that gives a whole number. */
  counter(sql: string): string {
    return this.windows.add(this.writer.dialect.cast(sql, 'float'));
  }

  /** A result that is blank for a row that takes no part. */
  ownResult({ type, sql }: Term): Term {
    return { type, sql: onlyIf(this.condition, sql) };
  }
}

type Translation = (call: AggregateCall) => Term;

function mean(call: AggregateCall, { aggregate, condition }: Rows): Term {
  const { writer, value, node } = call;
  if (!node.weight) return average(writer, value, { aggregate, condition });
  return weightedAverage(writer, value, call.typed(node.weight), { aggregate, condition });
}

const percentage: Translation = (call) => {
  const { writer, value, node } = call;
  const total = node.args[1] ? call.typed(node.args[1]) : call.column(sum(writer, value, call.rows));
  return call.ownResult(number(`(${writer.typed(value, 'number').sql} * 100 / nullIf(${total.sql}, 0))`));
};

function ofValue(reducer: Reducer): (call: AggregateCall, rows: Rows) => Term {
  return (call, rows) => reducer(call.writer, call.value, rows);
}

/** The aggregates that reduce any window of rows, and so can also be cumulative. */
const REDUCTIONS = new Map([
  ['SUM', ofValue(sum)],
  ['AVG', mean],
  ['MIN', ofValue(least)],
  ['MAX', ofValue(greatest)],
  ['COUNT', ofValue(count)],
]);

/** The place of each value that takes part among those of its group, from 1. Equal values share a place. */
function rankOf(call: AggregateCall, direction: 'ASC' | 'DESC'): { value: string; rank: string } {
  const value = onlyIf(call.condition, call.writer.typed(call.value, 'number').sql);
  const rank = call.counter(call.over({ order: [`${value} ${direction} NULLS LAST`] })('rank', ''));
  return { value, rank: onlyIf(`${value} IS NOT NULL`, rank) };
}

function quantile(fixedBuckets?: number): Translation {
  return (call) => {
    const buckets = fixedBuckets ?? call.typed(call.node.args[1]).sql;
    const { value, rank } = rankOf(call, 'ASC');
    const size = call.counter(call.over()('count', value));
    return number(`(floor((${rank} - 1) * ${buckets} / nullIf(${size}, 0)) + 1)`);
  };
}

const median: Translation = (call) => {
  const value = onlyIf(call.condition, call.writer.typed(call.value, 'number').sql);
  const place = call.counter(call.over({ order: [`${value} ASC NULLS LAST`] })('row_number', ''));
  const size = call.counter(call.over()('count', value));
  const isInMiddle = `abs(2 * ${place} - ${size} - 1) <= 1`;
  return call.column(number(call.over()('avg', onlyIf(isInMiddle, value))));
};

const deviation: Translation = (call) => {
  const { writer, value, rows } = call;
  const centre = call.column(average(writer, value, rows));
  const distance = `(${value.sql} - ${centre.sql})`;
  const squares = rows.aggregate('sum', onlyIf(rows.condition, `${distance} * ${distance}`));
  return call.column(number(`sqrt(${squares} / nullIf(${count(writer, value, rows).sql} - 1, 0))`));
};

/** The value that takes part, in the form that is the same for equal ones. */
function keyOf(call: AggregateCall): string {
  return onlyIf(call.condition, groupKeyOf(call.writer, call.value));
}

const distinct: Translation = (call) => {
  const key = keyOf(call);
  const occurrence = call.counter(call.over({ within: [key] })('row_number', ''));
  return number(call.counter(call.over()('count', onlyIf(`${occurrence} = 1`, key))));
};

const only: Translation = (call) => {
  const value = call.column(least(call.writer, call.value, call.rows));
  return { type: value.type, sql: onlyIf(`${distinct(call).sql} = 1`, value.sql) };
};

const mode: Translation = (call) => {
  const key = keyOf(call);
  const frequency = call.counter(call.over({ within: [key] })('count', key));
  const place = call.counter(
    call.over({ order: [`${frequency} DESC`, ...call.sourceOrder] })('row_number', ''),
  );
  const condition = `${place} = 1 AND ${frequency} > 0`;
  return call.column(least(call.writer, call.value, { aggregate: call.over(), condition }));
};

/** The least value of one row is that row's value. Databases differ on `lag` and `lead`, but not on this. */
function neighbour(frame: string): Translation {
  return (call) =>
    call.ownResult(call.column(least(call.writer, call.value, { aggregate: call.inOrder(frame) })));
}

function outermost(which: 'first' | 'last'): Translation {
  return (call) => {
    const place = call.counter(call.inOrder(ROWS_SO_FAR)('count', '*'));
    const wanted = which === 'first' ? '1' : call.counter(call.inOrder(ALL_ROWS)('count', '*'));
    const rows = { aggregate: call.inOrder(ALL_ROWS), condition: `${place} = ${wanted}` };
    return call.ownResult(call.column(least(call.writer, call.value, rows)));
  };
}

function change(write: (difference: string, before: string) => string): Translation {
  return (call) => {
    const before = call.writer.typed(neighbour(ROW_BEFORE)(call), 'number').sql;
    return number(write(`(${call.value.sql} - ${before})`, before));
  };
}

const TRANSLATIONS = new Map<string, Translation>([
  ['MEDIAN', median],
  ['MODE', mode],
  ['DISTINCT', distinct],
  ['ONLY', only],
  ['STD_DEVIATION', deviation],
  ['PERCENTAGE', percentage],
  ['QUANT', quantile()],
  ['QUARTILE', quantile(4)],
  ['PERCENTILE', quantile(100)],
  ['RANK', (call) => number(rankOf(call, 'DESC').rank)],
  ['PREVIOUS', neighbour(ROW_BEFORE)],
  ['NEXT', neighbour(ROW_AFTER)],
  ['FIRST', outermost('first')],
  ['LAST', outermost('last')],
  ['ABSOLUTE_DIFF', change((difference) => difference)],
  ['PERCENT_DIFF', change((difference, before) => `(${difference} * 100 / nullIf(abs(${before}), 0))`)],
]);

function cumulative(call: AggregateCall, inner: AggregateCall): Term {
  const rows = { aggregate: call.inOrder(ROWS_SO_FAR) };
  const running = REDUCTIONS.get(inner.node.name)?.(inner, rows) ?? sum(call.writer, percentage(inner), rows);
  return call.ownResult(call.column(running));
}

/** An aggregate in a row's expression, as window functions over all the rows that the host allows. */
export function translateAggregate(
  writer: Writer,
  windows: Windows,
  node: CheckedAggregate,
  translate: (node: CheckedNode) => Term,
): Term {
  const call = new AggregateCall(writer, windows, node, translate);
  const [inner] = node.args;
  if (node.name === 'CUMUL' && inner.kind === 'aggregate') {
    return cumulative(call, new AggregateCall(writer, windows, inner, translate));
  }
  const reduction = REDUCTIONS.get(node.name);
  if (reduction) return call.column(reduction(call, call.rows));
  const translation = TRANSLATIONS.get(node.name) ?? refuse(`${node.name} cannot run on the server.`);
  return translation(call);
}
