import { afterEach, expect, test, vi } from 'vitest';
import { readTable, writeTable } from '../../src/files/index.ts';

afterEach(() => vi.unstubAllGlobals());

const COUNT = 50_000;
const columns = [
  { id: 'id', dataType: 'number' },
  { id: 'code', dataType: 'text' },
  { id: 'day', dataType: 'date' },
];

test.each(['csv', 'xlsx', 'json'])(
  'a large %s file is written and read with no worker, while timers run',
  async (format) => {
    // A strict Content Security Policy forbids the workers that zip libraries start for large files.
    const worker = vi.fn();
    vi.stubGlobal('Worker', worker);
    const rows = Array.from({ length: COUNT }, (_, at) => [at, `00${at}`, '2024-03-10']);
    const duringWork = async (start) => {
      let ticks = 0;
      const timer = setInterval(() => ticks++);
      const result = await start().finally(() => clearInterval(timer));
      expect(ticks).toBeGreaterThan(0);
      return result;
    };

    const blob = await duringWork(() => writeTable({ columns, rows }, { format }));
    const table = await duringWork(() => readTable(new File([blob], `trades.${format}`)));
    expect(table.detected.format).toBe(format);
    expect(table.rows).toHaveLength(COUNT);
    expect(table.rows[420]).toEqual({ id: 420, code: '00420', day: '2024-03-10' });
    expect(worker).not.toHaveBeenCalled();
  },
);

test('Windows-1252 is decoded', async () => {
  expect((await readTable(Uint8Array.of(0x61, 0x0a, 0x78, 0x80))).rows).toEqual([{ a: 'x€' }]);
});

test('a Parquet file is decoded, and reading it can be cancelled', async () => {
  const bytes = await (await fetch('/node_modules/vega-datasets/data/flights-3m.parquet')).arrayBuffer();
  const controller = new AbortController();
  const onProgress = ({ fraction }) => fraction > 0.02 && controller.abort();
  await expect(readTable(bytes, { signal: controller.signal, onProgress })).rejects.toMatchObject({
    name: 'AbortError',
  });
});
