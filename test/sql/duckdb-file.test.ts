import path from 'node:path';
import { expect, test } from 'vitest';
import { createSqlSource, duckdbFile } from '../../src/sql/index.ts';
import { openTrades, temporaryFiles } from './support/handler.ts';

const { instance, table, post } = await openTrades();
const writeFile = temporaryFiles();

test('a CSV file gets its types and a key, and keeps its digits', async () => {
  expect(table.columns).toEqual({
    rowNumber: 'integer',
    desk: 'text',
    zip: 'text',
    qty: 'integer',
    serial: 'decimal',
    day: 'date',
  });
  expect((await post({})).data[0]).toEqual({
    rowNumber: 1,
    desk: 'FX',
    zip: '00420',
    qty: 10,
    serial: '123456789012345678901',
    day: '2024-03-10',
  });
});

test('the last of three million Parquet rows is reachable', async () => {
  const flights = await duckdbFile(
    instance,
    path.join(import.meta.dirname, '../../node_modules/vega-datasets/data/flights-3m.parquet'),
  );
  const reply = await createSqlSource(flights)({ lazyLoadStartIndex: 2_999_999, lazyLoadBatchSize: 10 });
  expect(reply).toMatchObject({ totalCount: 3e6, data: [{ rowNumber: 3e6, origin: expect.any(String) }] });
});

test('a file may have a key of several columns', async () => {
  const file = writeFile('lines.csv', 'shop,line\nb,1\na,2\na,1\n');
  const { data } = await createSqlSource(await duckdbFile(instance, file, { primaryKey: ['shop', 'line'] }))(
    {},
  );
  expect(data.map(({ shop, line }) => shop + line)).toEqual(['a1', 'a2', 'b1']);
});

test('a file that has row numbers of its own must name its key', async () => {
  const file = writeFile('numbered.csv', 'rownumber,a\n1,2\n');
  await expect(duckdbFile(instance, file)).rejects.toThrow('has a column "rownumber" of its own');
});
