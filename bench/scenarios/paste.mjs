// The same number of cells, pasted over few columns and over many.
import { timed } from '../workload/cases.mjs';
import { firstRows } from '../workload/expected.mjs';
import { FIRST_ID, list } from '../workload/rows.mjs';

const CELLS = 250_000;
const FIRST_PASTED = 5_000_000;

function rows(size) {
  const fields = list(CELLS / size, (index) => [`c${index}`, index]);
  return list(size, (index) => ({ id: FIRST_ID + index, ...Object.fromEntries(fields) }));
}

function plan(all) {
  const width = CELLS / all.length;
  const block = all.map((_, row) => list(width, (column) => FIRST_PASTED + row * width + column));
  const text = block.map((cells) => cells.join('\t')).join('\n');
  const measure = timed({ steps: [{ view: { paste: true }, expect: firstRows(block, 0) }] });
  return async (tab, record) => {
    await tab.call('preparePaste', text);
    await measure(tab, record);
  };
}

export default {
  heats: [
    { rows: 25_000, runs: { shell: 3 } },
    { rows: 250, runs: { shell: 3 } },
  ],
  needs: ['calculate'],
  adapters: { shell: 'gestures.jsx' },
  setup: { editable: true },
  rows,
  first: (all) => firstRows(all, 'id'),
  cases: { paste: { setsUp: true, plan } },
};
