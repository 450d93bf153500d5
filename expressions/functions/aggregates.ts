import type { CheckedAggregate } from '../model/checked.ts';
import { isBlank, toNumber } from '../values/index.ts';
import { count, deviation, extreme, mean, median, sum, tally } from './accumulators.ts';
import {
  describeFunction,
  type Accumulator,
  type AggregateFunction,
  type ClauseName,
  type Compiler,
  type Evaluator,
} from './definition.ts';
import { allOf, byGroup, inOrder } from './passes.ts';

type Reduction = NonNullable<AggregateFunction['running']>;
type Build = AggregateFunction['build'];

const ofNumbers =
  (create: () => Accumulator<number>): Reduction =>
  ({ args }, compiler) => ({ read: compiler.number(args[0]), create });

const ofValues =
  (create: () => Accumulator): Reduction =>
  ({ args }, compiler) => ({ read: compiler.value(args[0]), create });

const exactSum: Reduction = ({ args }, compiler) => ({ read: compiler.numberAsGiven(args[0]), create: sum });

const ofExtremes =
  (direction: 1 | -1): Reduction =>
  ({ args }, compiler) => {
    const { read, create } = extreme(direction, args, compiler);
    return { read: read(args[0]), create };
  };

/** Adds a row to an accumulator, unless its value or its weight is blank. */
function feeder(
  node: CheckedAggregate,
  compiler: Compiler,
  read: Evaluator,
): (accumulator: Accumulator, data: unknown) => void {
  const weigh = node.weight && compiler.number(node.weight);
  return (accumulator, data) => {
    const value = read(data);
    const weight = weigh ? weigh(data) : 1;
    if (!isBlank(value) && !Number.isNaN(weight)) accumulator.add(value, weight);
  };
}

const reducing =
  (reduction: Reduction): Build =>
  (node, compiler) => {
    const { read, create } = reduction(node, compiler);
    return byGroup(node, compiler, {
      create,
      add: feeder(node, compiler, read),
      conclude: (accumulator) => accumulator.result(),
    });
  };

const percentage: Build = (node, compiler) => {
  const read = compiler.number(node.args[0]);
  const total = node.args[1] ? compiler.value(node.args[1]) : reducing(exactSum)(node, compiler);
  const included = allOf(node.where, compiler);
  return (data) => (included(data) ? (read(data) * 100) / (toNumber(total(data)) || NaN) : NaN);
};

const cumulative: Build = (node, compiler) => {
  const inner = node.args[0] as CheckedAggregate;
  const running = AGGREGATE_FUNCTIONS.find(({ name }) => name === inner.name)?.running;
  if (!running) throw new Error(`CUMUL cannot run ${inner.name}.`);
  const { read, create } = running(inner, compiler);
  const add = feeder(inner, compiler, read);
  return inOrder(node, compiler, (rows) => {
    const accumulator = create();
    return rows.map((data) => {
      add(accumulator, data);
      return accumulator.result();
    });
  });
};

function countBelow(sorted: Float64Array, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Places each row's value among the sorted values of its group. `read` gives the value. */
function byPlace(
  node: CheckedAggregate,
  compiler: Compiler,
  read: Evaluator<number>,
  conclude: (valuesBelow: number, allValues: number) => number,
): Evaluator<number> {
  const included = allOf(node.where, compiler);
  const sortedFor = byGroup(node, compiler, {
    create: (): number[] => [],
    add(values, data) {
      const value = read(data);
      if (!Number.isNaN(value)) values.push(value);
    },
    conclude: (values) => new Float64Array(values).sort(),
  });
  return (data) => {
    const value = read(data);
    if (Number.isNaN(value) || !included(data)) return NaN;
    const sorted = sortedFor(data);
    return conclude(countBelow(sorted, value), sorted.length);
  };
}

const quantile =
  (fixedBuckets?: number): Build =>
  (node, compiler) => {
    const buckets = fixedBuckets ?? compiler.number(node.args[1])(undefined);
    const bucketOf = (below: number, all: number): number =>
      Math.min(Math.floor((below * buckets) / all) + 1, buckets);
    return byPlace(node, compiler, compiler.number(node.args[0]), bucketOf);
  };

const rank: Build = (node, compiler) => {
  const read = compiler.number(node.args[0]);
  // The values below the negated value are those above the value itself.
  const readNegated: Evaluator<number> = (data) => -read(data);
  return byPlace(node, compiler, readNegated, (above) => above + 1);
};

/** An aggregate that picks each row's result from the values of its group, in the order of `OVER`. */
const neighbour =
  (pick: (values: any[], index: number) => unknown, type: 'any' | 'number' = 'any'): Build =>
  (node, compiler) => {
    const read = compiler.as(type, node.args[0]);
    return inOrder(node, compiler, (rows) =>
      rows.map((data) => read(data)).map((_, index, values) => pick(values, index)),
    );
  };

function define(heading: string, build: Build, more?: Partial<AggregateFunction>): AggregateFunction {
  return {
    ...describeFunction('Aggregate', heading),
    form: 'aggregate',
    clauses: ['GROUP_BY'],
    build,
    ...more,
  };
}

/** One that `CUMUL` can run too. */
const runnable = (
  heading: string,
  running: Reduction,
  clauses: ClauseName[] = ['GROUP_BY'],
): AggregateFunction => define(heading, reducing(running), { running, clauses });

const ORDERED: Partial<AggregateFunction> = { perRow: true, clauses: ['OVER', 'GROUP_BY'] };

export const AGGREGATE_FUNCTIONS: AggregateFunction[] = [
  runnable('SUM(value: number): number', exactSum),
  runnable('AVG(value: number): number', ofNumbers(mean), ['WEIGHT', 'GROUP_BY']),
  runnable('MIN(value: result): result', ofExtremes(-1)),
  runnable('MAX(value: result): result', ofExtremes(1)),
  runnable('COUNT(value: any): number', ofValues(count)),
  define('MEDIAN(value: number): number', reducing(ofNumbers(median))),
  define(
    'MODE(value: result): result',
    reducing(
      ofValues(
        tally(
          (tallies) =>
            tallies.reduce((best, next) => (next.count > best.count ? next : best), tallies[0])?.value,
        ),
      ),
    ),
  ),
  define('DISTINCT(value: any): number', reducing(ofValues(tally((tallies) => tallies.length)))),
  define(
    'ONLY(value: result): result',
    reducing(ofValues(tally((tallies) => (tallies.length === 1 ? tallies[0].value : null)))),
  ),
  define('STD_DEVIATION(value: number): number', reducing(ofNumbers(deviation))),
  define('PERCENTAGE(value: number, total?: number): number', percentage, {
    perRow: true,
    running: (node, compiler) => ({ read: percentage(node, compiler), create: sum }),
  }),
  define('CUMUL(aggregate: result): result', cumulative, { perRow: true, clauses: ['OVER'] }),
  define('QUANT(value: number, buckets: number): number', quantile(), { perRow: true }),
  define('QUARTILE(value: number): number', quantile(4), { perRow: true }),
  define('PERCENTILE(value: number): number', quantile(100), { perRow: true }),
  define('RANK(value: number): number', rank, { perRow: true }),
  define(
    'PREVIOUS(value: result): result',
    neighbour((values, index) => values[index - 1]),
    ORDERED,
  ),
  define(
    'NEXT(value: result): result',
    neighbour((values, index) => values[index + 1]),
    ORDERED,
  ),
  define(
    'FIRST(value: result): result',
    neighbour((values) => values[0]),
    ORDERED,
  ),
  define(
    'LAST(value: result): result',
    neighbour((values) => values.at(-1)),
    ORDERED,
  ),
  define(
    'ABSOLUTE_DIFF(value: number): number',
    neighbour((values, index) => values[index] - values[index - 1], 'number'),
    ORDERED,
  ),
  define(
    'PERCENT_DIFF(value: number): number',
    neighbour(
      (values, index) => ((values[index] - values[index - 1]) * 100) / (Math.abs(values[index - 1]) || NaN),
      'number',
    ),
    ORDERED,
  ),
];
