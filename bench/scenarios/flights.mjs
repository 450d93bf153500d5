// Real data: US flights of 2001 (Bureau of Transportation Statistics), from the vega-datasets package.
import path from 'node:path';
import { decompress } from 'fzstd';
import { asyncBufferFromFile, parquetReadObjects } from 'hyparquet';
import { filtering, grouping, sorting } from '../workload/cases.mjs';
import { firstRows } from '../workload/expected.mjs';
import { FIRST_ID } from '../workload/rows.mjs';

const FILE = path.join(import.meta.dirname, '../../node_modules/vega-datasets/data/flights-3m.parquet');

async function rows(size) {
  const file = await asyncBufferFromFile(FILE);
  const flights = await parquetReadObjects({
    file,
    rowEnd: size,
    compressors: { ZSTD: (bytes) => decompress(bytes) },
  });
  return flights.map(({ date, delay, distance, origin, destination }, index) => ({
    id: FIRST_ID + index,
    date: date.toISOString().slice(0, 16),
    origin,
    destination,
    delay: Number(delay),
    distance: Number(distance),
  }));
}

export default {
  heats: [{ rows: 200_000, runs: { grid: 1, ag: 1, infinite: 1 } }],
  setup: { dates: ['date'] },
  rows,
  first: (all) => firstRows(all, 'id'),
  cases: {
    sortDelay: sorting([{ field: 'delay', dir: -1 }], { label: 'id' }),
    sortTwo: sorting(
      [
        { field: 'origin', dir: 1 },
        { field: 'distance', dir: -1 },
      ],
      { label: 'id' },
    ),
    filter: filtering({ field: 'destination', text: 'sf' }, 'id'),
    group: grouping({ by: ['origin', 'destination'], sum: 'distance', avg: 'delay' }),
  },
};
