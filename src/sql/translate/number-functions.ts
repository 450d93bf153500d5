import { subtract } from '../../../expressions/values/index.ts';
import { BLANK, isLong, number, type Term } from './term.ts';
import type { Translation } from './translation.ts';
import type { Writer } from './writer.ts';

/** A whole number from 0 to `most`. */
export function clamp(value: string, most: number): string {
  return `CASE WHEN ${value} < 0 THEN 0 WHEN ${value} > ${most} THEN ${most} ELSE trunc(${value}) END`;
}

function numeric(write: (numbers: string[], writer: Writer) => string): Translation {
  return (args, writer) => {
    const numbers = args.map((arg) => writer.typed(arg, 'number').sql);
    return number(write(numbers, writer));
  };
}

/** Works out a result of two constants here, so that `[qty] > 2 * 1000` can use an index. */
function folding(calculate: (a: number, b: number) => number, translate: Translation): Translation {
  return (args, writer) => {
    const [a, b] = args.map(({ type, constant }) => (type === 'number' ? constant : undefined));
    if (typeof a !== 'number' || typeof b !== 'number') return translate(args, writer);
    const result = writer.constant(calculate(a, b), 'number');
    return result && result !== BLANK ? result : translate(args, writer);
  };
}

/** A sum or a difference, which is zero where it is past the 15th digit of its terms, as in 0.1 + 0.2 - 0.3. */
function additive(operator: '+' | '-'): Translation {
  return (args, writer): Term => {
    const [a, b] = args.map((arg) => writer.typed(arg, 'number'));
    const unrounded = `(${a.unrounded ?? a.sql} ${operator} ${b.sql})`;
    if (isLong(unrounded)) return number(unrounded);
    // A difference of whole numbers is never noise.
    const isNoise = `abs(${unrounded}) < least(abs(${b.sql}) / 1e15, 0.5)`;
    return { ...number(`CASE WHEN ${isNoise} THEN 0 ELSE ${unrounded} END`), unrounded };
  };
}

const round: Translation = ([value, digits], writer) => {
  const { sql } = writer.typed(value, 'number');
  const places = digits ? writer.typed(digits, 'number') : { constant: 0, sql: '' };
  // Dividing by 100 is exact where multiplying by 0.01 is not, so each direction has its own factor.
  const factor = (sign: 1 | -1): string => {
    if (places.constant === undefined)
      return `power(${writer.float(10)}, ${clamp(`(${sign} * ${places.sql})`, 100)})`;
    const exponent = sign * Math.trunc(Number(places.constant));
    return writer.float(10 ** Math.min(Math.max(exponent, 0), 100));
  };
  const up = factor(1);
  const down = factor(-1);
  const scaled = `(abs(${sql}) * ${up} / ${down})`;
  // The nudge makes 1.005, which is stored as a little less, a half.
  return number(`(sign(${sql}) * floor(${scaled} + least(${scaled} * 1e-15, 1e-3) + 0.5) / ${up} * ${down})`);
};

const bin = numeric(([value, width]) => {
  const widths = `(${value} / CASE WHEN ${width} > 0 THEN ${width} END)`;
  // The nudge puts 0.3, which is a little less than three times 0.1, in the bin that it starts.
  return `(floor(${widths} + least(abs(${widths}) * 1e-15, 1e-3)) * ${width})`;
});

const average = numeric((values) => {
  const total = values.map((value) => `coalesce(${value}, 0)`).join(' + ');
  const count = values.map((value) => `CASE WHEN ${value} IS NULL THEN 0 ELSE 1 END`).join(' + ');
  return `((${total}) / nullIf(${count}, 0))`;
});

const multiply = numeric(([a, b]) => `(${a} * ${b})`);
const divide = numeric(([a, b]) => `(${a} / nullIf(${b}, 0))`);

export const add = folding((a, b) => subtract(a, -b), additive('+'));

export const NUMBER_FUNCTIONS: Record<string, Translation> = {
  SUB: folding(subtract, additive('-')),
  MUL: folding((a, b) => a * b, multiply),
  DIV: folding((a, b) => a / b, divide),
  MOD: numeric(([a, b], { dialect }) => dialect.remainder(a, `nullIf(${b}, 0)`)),
  POW: numeric(([a, b], { dialect }) => dialect.power(a, b)),
  NEG: numeric(([value]) => `(0 - ${value})`),
  ABS: numeric(([value]) => `abs(${value})`),
  CEILING: numeric(([value]) => `ceil(${value})`),
  FLOOR: numeric(([value]) => `floor(${value})`),
  ROUND: round,
  BIN: bin,
  AVG: average,
};
