import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readTable, writeTable } from '../../../src/files/index.ts';
import { typesOf } from '../support.ts';

const FORMATS = ['csv', 'xlsx', 'json'];
describe.each(FORMATS)('%s', (format) => {
  const columns = [{ id: 'v' }];

  test('takes rows in batches and reports progress', async () => {
    async function* rows() {
      for (let batch = 0; batch < 3; batch++)
        yield* await Promise.resolve(Array.from({ length: 2000 }, (_, at) => [batch * 2000 + at]));
    }
    const seen = [];
    const blob = await writeTable(
      { columns, rows: rows(), total: 6000 },
      { format, onProgress: (progress) => seen.push(progress) },
    );
    expect(seen[0]).toEqual({ rows: 0, fraction: 0 });
    expect(seen.at(-1)).toEqual({ rows: 6000, fraction: 1 });
    expect((await readTable(blob)).rows.map(({ v }) => v)).toEqual([...Array(6000).keys()]);
  });

  test('is cancelled while a batch is awaited, and then closes the source', async () => {
    const controller = new AbortController();
    let deliver;
    let closed = false;
    async function* rows() {
      try {
        yield await new Promise((resolve) => {
          deliver = resolve;
          controller.abort();
        });
      } finally {
        closed = true;
      }
    }
    await expect(
      writeTable({ columns, rows: rows() }, { format, signal: controller.signal }),
    ).rejects.toMatchObject({ name: 'AbortError' });
    deliver([1]);
    await expect.poll(() => closed).toBe(true);
  });

  test('refuses a value that has no column', async () => {
    await expect(writeTable({ columns, rows: [[1, 2]] }, { format })).rejects.toThrow(
      'Row 1 has 2 values for 1 column',
    );
  });

  const moment = fc
    .date({ min: new Date('1800-01-01'), max: new Date('2200-01-01'), noInvalidDate: true })
    .map((date) => date.toISOString());
  const tricky = [
    '=1+1',
    "'=1",
    "''@x",
    '-7',
    '00420',
    '1234567890123456789',
    '1e5',
    '="1"',
    ' a ',
    '_x000D_',
    'a\r\nb',
    '"',
    'a;b|c\t',
    '<&>',
    'n/a',
  ];
  const values = {
    number: fc
      .oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }))
      .filter((n) => Math.abs(n) < 1e15 || Math.abs(n) > 1e16)
      .map((n) => n + 0),
    text: fc.oneof(
      fc.constantFrom(...tricky),
      fc.string({ minLength: 1 }),
      fc.string({ minLength: 1, unit: 'binary' }),
    ),
    boolean: fc.boolean(),
    date: fc.oneof(
      moment.map((text) => text.slice(0, 10)),
      moment.map((text) => text.slice(0, 19)),
    ),
  };
  const tables = fc.array(fc.constantFrom(...Object.keys(values)), { maxLength: 5 }).chain((types) =>
    fc.record({
      columns: fc.constant(['number', ...types].map((dataType, at) => ({ id: `c${at}`, dataType }))),
      rows: fc.array(fc.tuple(fc.integer(), ...types.map((type) => fc.option(values[type]))), {
        minLength: 1,
      }),
    }),
  );

  test('export then import gives the same values', async () => {
    const property = fc.asyncProperty(tables, async (table) => {
      const blob = await writeTable(table, { format });
      // A file cannot say that a column of blanks has a type, nor CSV that the word true is text.
      const open = table.columns.filter(
        ({ dataType }, at) =>
          (format === 'csv' && dataType === 'text') || table.rows.every((row) => row[at] === null),
      );
      const read = await readTable(blob, {
        name: `a.${format}`,
        types: Object.fromEntries(open.map(({ id, dataType }) => [id, dataType])),
      });
      expect(read.rows.map(Object.values)).toEqual(table.rows);
      expect(Object.values(typesOf(read))).toEqual(table.columns.map(({ dataType }) => dataType));
    });
    await fc.assert(property, { seed: 20_240_310, numRuns: 100 });
  });
});
