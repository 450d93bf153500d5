import { evaluate } from 'gridshell/expressions';
import { readTable, writeTable } from 'gridshell/files';
import { createSqlHandler, postgres } from 'gridshell/sql';

/** Calls into each entry point that needs no browser, and into a part that loads on first use. */
export async function callServerEntries() {
  const workbook = await writeTable(
    { columns: [{ id: 'qty', label: 'qty', dataType: 'number' }], rows: [{ values: [40] }] },
    { format: 'xlsx' },
  );
  const fromXlsx = await readTable(new File([workbook], 'trades.xlsx'));
  const fromCsv = await readTable(new File(['name,qty\nBund,100\n'], 'trades.csv'));
  const handler = createSqlHandler({
    database: postgres({ connect: () => Promise.reject(new Error('This test has no database.')) }),
    table: 'trades',
    primaryKey: 'id',
    columns: { id: 'integer' },
  });
  const refusal = await handler(new Request('http://localhost/trades', { method: 'DELETE' }));
  return {
    product: evaluate('6 * 7'),
    xlsx: fromXlsx.rows[0].qty,
    csv: fromCsv.rows[0].qty,
    status: refusal.status,
  };
}
