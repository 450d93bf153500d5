import { compareNumbers, Sum } from '../../../../expressions/values/index.ts';
import { counted } from '../../common/messages.ts';
import type { Job, RawColumn, RawTable } from '../core/job.ts';
import { mentionsTotal } from '../core/words.ts';

async function endsInItsSum({ cells }: RawColumn, minTerms: number, { progress }: Job): Promise<boolean> {
  const last = cells.at(-1);
  if (typeof last !== 'number' || last === 0) return false;
  const sum = new Sum();
  let termCount = 0;
  await progress.forEach(cells.length - 1, (index) => {
    const cell = cells[index];
    if (typeof cell !== 'number' || cell === 0) return;
    sum.addDouble(cell);
    termCount++;
  });
  return termCount >= minTerms && compareNumbers(Number(sum.total), last) === 0;
}

/** Whether the last row adds up the others. Since 1, 2, 3 does so by chance, the row also has to look different. */
async function endsInTotalRow({ columns }: RawTable, job: Job): Promise<boolean> {
  const lacksOnlyLastValue = ({ cells }: RawColumn): boolean =>
    cells.at(-1) === null && cells.indexOf(null) === cells.length - 1;
  const hasLabel = columns.some(({ cells }) => mentionsTotal(String(cells.at(-1))));
  if (!hasLabel && !columns.some(lacksOnlyLastValue)) return false;
  const minTerms = hasLabel || lacksOnlyLastValue(columns[0]) ? 2 : 3;
  for (const column of columns) {
    if (await endsInItsSum(column, minTerms, job)) return true;
  }
  return false;
}

/** Warns of the rows of a sheet that look like totals. The cells have to be converted already. */
export async function reportTotals(table: RawTable, job: Job): Promise<void> {
  if (!table.totalRows) return;
  const numbers = Array.from(table.totalRows, (index) => table.rowNumber(index));
  const lastIndex = table.rowCount - 1;
  if (!table.totalRows.has(lastIndex) && (await endsInTotalRow(table, job))) {
    const number = table.rowNumber(lastIndex);
    const shown = table.excerpt?.find((row) => row.number === number);
    if (shown) shown.role = 'total';
    numbers.push(number);
  }
  if (numbers.length === 1) {
    job.warn(
      'total-row',
      `Row ${numbers[0]} looks like a total. It was kept, so a sum over the table includes it.`,
    );
  } else if (numbers.length > 1) {
    const rows = `${counted(numbers.length, 'row')} from row ${numbers[0]} on`;
    job.warn('total-row', `${rows} look like totals. They were kept, so a sum over the table includes them.`);
  }
}
