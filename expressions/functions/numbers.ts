import { isBlank, subtract, toNumber, toText, withoutNoise } from '../values/index.ts';
import { extreme, mean } from './accumulators.ts';
import { plain, rowFunctions, type Accumulator, type Evaluator, type RowFunction } from './definition.ts';
import { checkTextLength } from './text.ts';

const define = rowFunctions('Number');

/** Each operator makes its own closure, which runs several times faster than one that calls the operator. */
function arithmetic(
  combine: (a: Evaluator<number>, b: Evaluator<number>) => Evaluator<number>,
): RowFunction['build'] {
  return ([a, b], compiler) => combine(compiler.number(a), compiler.number(b));
}

const finite = (value: number): number => (Number.isFinite(value) ? value : NaN);
const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';

const addNumbers = arithmetic((a, b) => (data) => subtract(a(data), -b(data)));

/** For operands whose type shows only at run time. Text in a number column is still a number. */
const addOrJoin: RowFunction['build'] = (args, compiler) => {
  const [left, right] = args.map((arg) =>
    arg.type === 'number' ? compiler.number(arg) : compiler.value(arg),
  );
  return (data) => {
    const a = left(data);
    const b = right(data);
    return isText(a) || isText(b)
      ? checkTextLength(toText(a) + toText(b))
      : subtract(toNumber(a), -toNumber(b));
  };
};

function round(value: number, digits = 0): number {
  const places = Math.trunc(digits);
  const scale = 10 ** Math.min(Math.abs(places), 300);
  const scaled = places < 0 ? Math.abs(value) / scale : Math.abs(value) * scale;
  if (scaled >= Number.MAX_SAFE_INTEGER) return value;
  // 1.005 is stored as a little less, but people read it as a half.
  const whole = Math.round(
    scaled < 1e14 && Math.abs((scaled % 1) - 0.5) < 0.01 ? withoutNoise(scaled) : scaled,
  );
  return Math.sign(value) * (places < 0 ? whole * scale : whole / scale);
}

/** The lower edge of a number's bin. The quotient is taken as it is shown, so 0.3 is in the bin of 0.3, not that of 0.2. */
function bin(value: number, width: number): number {
  return width > 0 ? withoutNoise(Math.floor(withoutNoise(value / width)) * width) : NaN;
}

/** Feeds the values of one row that are not blank to an accumulator. */
function across(readers: Evaluator[], create: () => Accumulator): Evaluator {
  return (data) => {
    const accumulator = create();
    for (const read of readers) {
      const value = read(data);
      if (!isBlank(value)) accumulator.add(value, 1);
    }
    return accumulator.result();
  };
}

function extremeAcross(direction: 1 | -1): RowFunction['build'] {
  return (args, compiler) => {
    const { read, create } = extreme(direction, args, compiler);
    return across(args.map(read), create);
  };
}

const meanAcross: RowFunction['build'] = (args, compiler) => {
  const readers = args.map((arg) => compiler.number(arg));
  return across(readers, mean);
};

export const NUMBER_FUNCTIONS: RowFunction[] = [
  define('ADD(a: any, b: any): any', (args, compiler, call) =>
    (call.type === 'number' ? addNumbers : addOrJoin)(args, compiler, call),
  ),
  define(
    'SUB(a: number, b: number): number',
    arithmetic((a, b) => (data) => subtract(a(data), b(data))),
  ),
  define(
    'MUL(a: number, b: number): number',
    arithmetic((a, b) => (data) => a(data) * b(data)),
  ),
  define(
    'DIV(a: number, b: number): number',
    arithmetic((a, b) => (data) => a(data) / (b(data) || NaN)),
  ),
  define(
    'MOD(a: number, b: number): number',
    arithmetic((a, b) => (data) => a(data) % b(data)),
  ),
  define(
    'POW(a: number, b: number): number',
    arithmetic((a, b) => (data) => {
      const base = a(data);
      return Number.isNaN(base) ? NaN : finite(base ** b(data));
    }),
  ),
  define(
    'NEG(number: number): number',
    plain((value) => -value, 'number'),
  ),
  define('ABS(number: number): number', plain(Math.abs, 'number')),
  define('CEILING(number: number): number', plain(Math.ceil, 'number')),
  define('FLOOR(number: number): number', plain(Math.floor, 'number')),
  define('ROUND(number: number, digits?: number): number', plain(round, 'number', 'number')),
  define('BIN(number: number, width: number): number', plain(bin, 'number', 'number')),
  define('MIN(a: same, ...b: same): result', extremeAcross(-1)),
  define('MAX(a: same, ...b: same): result', extremeAcross(1)),
  define('AVG(a: number, ...b: number): number', meanAcross),
];
