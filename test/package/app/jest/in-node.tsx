import { readFileSync } from 'node:fs';
import { readTable } from 'gridshell/files';
import { renderToString } from 'react-dom/server';
import { App } from '../App.tsx';
import { GridAlone } from '../GridAlone.tsx';
import { callServerEntries } from '../server-entries.ts';
import results from '../server-results.json';

test('the README example renders to a string', () => {
  expect(renderToString(<App />)).toContain('13150');
});

test('the grid alone renders to a string', () => {
  expect(renderToString(<GridAlone />)).toContain('13150');
});

test('expressions, files and sql work', async () => {
  expect(await callServerEntries()).toEqual(results);
});

test('a Parquet file is read', async () => {
  const { rows } = await readTable(new File([readFileSync('sample.parquet')], 'sample.parquet'));
  expect(rows).toEqual([expect.objectContaining({ qty: 40 })]);
});
