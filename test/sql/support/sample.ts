import fc from 'fast-check';
import { afterAll, beforeAll, vi } from 'vitest';
import { dateToText } from '../../../expressions/values/index.ts';
import { createSqlSource } from '../../../src/sql/index.ts';
import { createTable, mapValues, SIDES } from './engine.ts';

/** A zone that changes its clocks, and whose days are not those of UTC. */
export const ZONE = 'America/New_York';

export const SETTINGS = {
  timeZone: ZONE,
  now: Date.UTC(2024, 2, 11, 3),
  holidays: ['2024-01-01', '2024-03-11'],
  queries: { Large: '[qty] > 4' },
};

export const WORDS = [
  'alpha',
  'Alpha',
  'ALPHA',
  'beta',
  'Ärta',
  'ärta',
  'Zon',
  '50%',
  'a_b',
  'aXb',
  "o'neil",
  'back\\slash',
  'tab\there',
  'constructor',
  '__proto__',
  '12',
  '😀 x',
  'null',
];

export const DAYS = [
  '2023-12-31',
  '2024-01-01',
  '2024-01-31',
  '2024-02-29',
  '2024-03-10',
  '2024-03-11',
  '2024-03-31',
  '2024-11-03',
  '1969-07-20',
];

const TIMES = ['00:00:00', '05:30:00', '12:00:00.250', '23:59:59'];

/** Numbers that a double cannot tell from their neighbours, among some that it can. */
export const BIG_INTEGERS = ['9007199254740993', '9007199254740992', '-9007199254740993', 7];
export const LONG_DECIMALS = ['1234.567890123456789012', '1234.567890123456789013', 1234.567, 0.3, -2];

export const UUIDS = [
  '0a000000-0000-4000-8000-ff0000000001',
  '1b000000-0000-4000-8000-000000000002',
  'f0000000-0000-4000-8000-a00000000003',
];
export const ADDRESSES = ['10.0.0.2', '10.0.0.10', '192.168.1.1'];

/** Unlike `fc.integer` and `fc.constantFrom` in a property, these favour no value. */
export const oneOf = (...values) => fc.noBias(fc.constantFrom(...values));
const whole = (min, max) => fc.noBias(fc.integer({ min, max }));

const orBlank = (values, ...blanks) => fc.oneof({ arbitrary: values, weight: 5 }, oneOf(null, ...blanks));
const moment = fc.tuple(oneOf(...DAYS), oneOf(...TIMES)).map(([day, time]) => new Date(`${day}T${time}`));

/** The sample's columns. Their values have many ties and blanks. */
const COLUMNS = {
  qty: { kind: 'integer', type: 'number', values: orBlank(whole(-5, 9)) },
  price: {
    kind: 'float',
    type: 'number',
    values: orBlank(
      whole(-20, 59).map((n) => n / 4),
      NaN,
    ),
  },
  amount: { kind: 'decimal', type: 'number', values: orBlank(whole(-10, 19).map((n) => n * 25.25)) },
  name: { kind: 'text', type: 'text', values: orBlank(oneOf(...WORDS), '') },
  desk: { kind: 'text', type: 'text', values: orBlank(oneOf('FX', 'fx', 'Rates', 'Équité'), '') },
  flag: { kind: 'boolean', type: 'boolean', values: orBlank(fc.boolean()) },
  day: { kind: 'date', type: 'date', values: orBlank(oneOf(...DAYS)) },
  at: {
    kind: 'datetime',
    type: 'date',
    values: orBlank(moment.map((date) => dateToText(date).replace(' ', 'T'))),
  },
  seen: { kind: 'instant', type: 'date', values: orBlank(moment.map((date) => date.toISOString())) },
  rate: { kind: 'single', type: 'number', values: orBlank(oneOf(0.3, 0.1, -0.4, 2.5, 1234.567), NaN) },
  fee: { kind: 'short', type: 'number', values: orBlank(oneOf(0.3, 2.5, -1, 9_999_999.99)) },
  serial: { kind: 'integer', type: 'number', values: orBlank(oneOf(...BIG_INTEGERS)) },
  precise: { kind: 'long', type: 'number', values: orBlank(oneOf(...LONG_DECIMALS)) },
  cash: { kind: 'money', type: 'number', values: orBlank(oneOf(0.3, 2, -1234.5)) },
  free: { kind: 'numeric', type: 'number', values: orBlank(oneOf(...LONG_DECIMALS), NaN) },
  side: { kind: 'side', type: 'text', values: orBlank(oneOf(...SIDES)) },
  ref: { kind: 'uuid', type: 'text', values: orBlank(oneOf(...UUIDS)) },
  host: { kind: 'address', type: 'text', values: orBlank(oneOf(...ADDRESSES)) },
  note: { kind: 'loose', type: 'text', values: orBlank(oneOf('alpha', 'ALPHA', 'Ärta'), '') },
};

/**
 * Loads the sample before the tests of a suite, in the columns that the engine has types for, and runs those tests in
 * `ZONE`. The result has `dataTypes` at once, and `rows` and `ask` when the tests run.
 */
export function loadSample(engine) {
  const columns = Object.fromEntries(
    Object.entries(COLUMNS).filter(
      ([field, { kind }]) => engine.types[kind] && (engine.fields?.includes(field) ?? true),
    ),
  );
  const sample = { dataTypes: { id: 'number', ...mapValues(columns, ({ type }) => type) } };
  beforeAll(async () => {
    vi.stubEnv('TZ', ZONE);
    const row = fc.record(mapValues(columns, ({ values }) => values));
    const rows = fc
      .sample(row, { seed: 7, numRuns: 120, unbiased: true })
      .map((each, index) => ({ id: index + 1, ...each }));
    sample.rows = rows.map(engine.prepareRow ?? ((each) => each));
    const kinds = { id: 'integer', ...mapValues(columns, ({ kind }) => kind) };
    sample.table = await createTable(engine, kinds, sample.rows);
    sample.ask = createSqlSource(sample.table);
  });
  afterAll(() => vi.unstubAllEnvs());
  return sample;
}
