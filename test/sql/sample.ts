import { dateToText } from '../../expressions/values/index.ts';

/** A zone that changes its clocks, and whose days are not those of UTC. */
export const ZONE = 'America/New_York';

export const COLUMNS = {
  id: 'integer',
  qty: 'integer',
  price: 'float',
  amount: 'decimal',
  name: 'text',
  desk: 'text',
  flag: 'boolean',
  day: 'date',
  at: 'datetime',
  seen: 'instant',
};

export const DATA_TYPES = {
  id: 'number',
  qty: 'number',
  price: 'number',
  amount: 'number',
  name: 'text',
  desk: 'text',
  flag: 'boolean',
  day: 'date',
  at: 'date',
  seen: 'date',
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

/** Seeded choices. */
export function dice(seed) {
  let state = seed * 2654435761;
  const below = (count) =>
    Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * count);
  const pick = (items) => items[below(items.length)];
  return {
    below,
    pick,
    some: (most, make) => Array.from({ length: below(most + 1) }, (_, index) => make(index)),
  };
}

/** Rows with many ties and blanks. Their fractions are quarters, so a sum does not depend on its order. Call it in `ZONE`. */
export function sampleRows() {
  const { below, pick } = dice(7);
  const sometimes = (value, blanks = [null]) => (below(6) ? value : pick(blanks));
  const moment = () => new Date(`${pick(DAYS)}T${pick(TIMES)}`);
  return Array.from({ length: 120 }, (_, index) => ({
    id: index + 1,
    qty: sometimes(below(15) - 5),
    price: sometimes((below(80) - 20) / 4, [null, NaN]),
    amount: sometimes((below(30) - 10) * 25.25),
    name: sometimes(pick(WORDS), [null, '']),
    desk: sometimes(pick(['FX', 'fx', 'Rates', 'Équité']), [null, '']),
    flag: sometimes(below(2) === 0),
    day: sometimes(pick(DAYS)),
    at: sometimes(dateToText(moment()).replace(' ', 'T')),
    seen: sometimes(moment().toISOString()),
  }));
}

/** Numbers that a double cannot tell apart. */
export const BIG_COLUMNS = { id: 'integer', big: 'integer', exact: 'decimal' };
export const BIG_ROWS = [
  { id: 1, big: '9007199254740993', exact: '12345678901234567890.0000000001' },
  { id: 2, big: '9007199254740992', exact: '12345678901234567890.0000000002' },
  { id: 3, big: '9223372036854775807', exact: '0.5' },
];

/** Statements that make and fill a table, in the SQL that DuckDB and PostgreSQL share. */
export function standardTable(name, columns, rows) {
  const types = {
    integer: 'bigint',
    float: 'float8',
    decimal: 'decimal(32, 10)',
    text: 'text',
    boolean: 'boolean',
    date: 'date',
    datetime: 'timestamp',
    instant: 'timestamptz',
  };
  const literal = (value) => (value === null ? 'NULL' : `'${String(value).replaceAll("'", "''")}'`);
  const declared = Object.entries(columns).map(([field, type]) => `"${field}" ${types[type]}`);
  // Stored backwards, so that only the tie-break can give the order of the ids.
  const values = rows.toReversed().map((row) => `(${Object.values(row).map(literal)})`);
  return `CREATE TABLE ${name} (${declared}); INSERT INTO ${name} VALUES ${values}`;
}
