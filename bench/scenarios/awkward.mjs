// What shortcuts stumble on: text keys, accented names with blanks, distinct timestamps as text, and input in order already.
import { sorting, tickingSorted } from '../workload/cases.mjs';
import { firstRows } from '../workload/expected.mjs';
import { dice, makeRows } from '../workload/rows.mjs';

const START = Date.UTC(2020, 0, 1);

function rows(size) {
  const int = dice(3);
  return makeRows(size, 'aeiouáéèöüåñ').map((row, index) => ({
    ...row,
    id: `T-${(Math.imul(index + 1, 0x9e3779b1) >>> 0).toString(36)}`,
    name: int(10) ? row.name : '',
    salary: 20_000 + index,
    date: new Date(START + int(2e9) * 100).toISOString(),
  }));
}

export default {
  heats: [
    { rows: 1_000_000, runs: { grid: 3, infinite: 3 } },
    { rows: 100_000, runs: { grid: 1, ag: 1, infinite: 1 } },
  ],
  needs: ['collate'],
  setup: { accented: true, dates: ['date'] },
  rows,
  first: (all) => firstRows(all, 'id'),
  cases: {
    // Descending, where every contender puts blanks last.
    sortAccented: sorting([{ field: 'name', dir: -1 }], {
      label: 'id',
      compareText: new Intl.Collator('en-US').compare,
    }),
    sortPresorted: sorting([{ field: 'salary', dir: -1 }], { label: 'id' }),
    sortTimestamps: sorting([{ field: 'date', dir: 1 }], { needs: ['dates as text'], label: 'id' }),
    tickTextKeys: tickingSorted('price', 'id'),
  },
};
