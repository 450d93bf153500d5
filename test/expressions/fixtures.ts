import { expect, it } from 'vitest';
import { compile, evaluate } from '../../expressions/index.ts';

export const typed = (types) =>
  Object.fromEntries(Object.entries(types).map(([id, dataType]) => [id, { dataType, field: id }]));

export const row = {
  price: 12.5,
  qty: 4,
  name: 'Alpha',
  ccy: 'EUR',
  note: null,
  start: '2024-01-10',
  end: new Date(2024, 2, 15),
  city: 'Oslo',
  no: 7,
  meta: { rank: 3 },
};
export const columns = typed({
  price: 'number',
  qty: 'number',
  name: 'text',
  ccy: 'text',
  note: 'text',
  start: 'date',
  end: 'date',
});

export const desks = [
  { desk: 'A', v: 10, w: 1, t: 1 },
  { desk: 'A', v: 30, w: 3, t: 2 },
  { desk: 'B', v: 20, w: 1, t: 3 },
  { desk: 'B', v: 40, w: 5, t: 4 },
];
export const deskColumns = typed({ desk: 'text', v: 'number', w: 'number', t: 'number' });

export const day = (text) => new Date(text.includes('T') ? text : `${text}T00:00`);

export function valueOf(source, data = row, environment = {}) {
  const { value, error } = evaluate(source, data, { columns, ...environment });
  expect(error).toBeUndefined();
  return value;
}

export function compiled(source, environment = {}, options?) {
  const result = compile(source, { columns, ...environment }, options);
  expect(result.error).toBeUndefined();
  return result;
}

/** The error's message and the text that it points at. */
export function faultOf(source, environment = {}, options?) {
  const { error } = compile(source, { columns, ...environment }, options);
  return error && { ...error, at: source.slice(error.start, error.end) };
}

export function overRows(source, rows = desks) {
  const { evaluate: read } = compiled(source, { columns: deskColumns, rows: () => rows });
  return rows.map((data) => read(data));
}

export function inZone(zone, run) {
  const before = process.env.TZ;
  process.env.TZ = zone;
  try {
    run();
  } finally {
    if (before === undefined) delete process.env.TZ;
    else process.env.TZ = before;
  }
}

export const ZONES = ['UTC', 'America/Anchorage', 'Asia/Tokyo', 'Europe/London', 'America/Santiago'];

/** Declares a test for each pair of an expression and its value. */
export const gives = (cases, data?, environment?) =>
  it.each(cases)('%s', (source, value) => expect(valueOf(source, data, environment)).toEqual(value));

/** Options that make a property test repeatable. */
export const seeded = (numRuns) => ({ seed: 20_240_310, numRuns });
