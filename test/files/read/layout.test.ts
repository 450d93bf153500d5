import { describe, expect, test } from 'vitest';
import { cellsOf, messagesOf, readText, valuesOf } from '../support.ts';

const NAMES = ['Date', 'Text', 'Amount'];
const CELLS = [
  ['2024-03-15', 'Rent', -700.25],
  ['2024-03-16', 'Fee', -3.5],
  ['2024-03-17', 'Pay', 900.75],
];
const HEADER = 'Date,Text,Amount\n';
const BODY = CELLS.map((cells) => `${cells.join()}\n`).join('');
const TABLE = HEADER + BODY;
const GERMAN = 'Date;Text;Amount\n15.03.2024;Rent;-700,25\n16.03.2024;Fee;-3,50\n17.03.2024;Pay;900,75\n';
const lines = (count, line) => Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');

test.each([
  ['many pairs of details', `${lines(14, (index) => `Detail ${index}:,${index}`)}\n${TABLE}`],
  ['details with no gap', `Account,12345678,EUR\nOwner,Desk 4,London\n${TABLE}`],
  ['one line of details as wide as the table', `Account,12345678,EUR\n${TABLE}`],
  ['details in words with no gap', `Account,Owner,Currency\nMain,Desk 4,EUR\n${TABLE}`],
  ['a summary of the same width', `From,To,Balance\n2024-03-01,2024-03-31,197.00\n\n${TABLE}`],
  ['a wider summary', `Account,Owner,Branch,Kind,Opened\nMain,Desk 4,Oslo,Savings,2020-01-01\n\n${TABLE}`],
  ['padded titles', `Statement,,\nMarch 2024,,\n,,\n${TABLE}`],
  ['prose with commas', `${lines(12, () => 'Dear customer, please check this statement')}${GERMAN}`],
  ['a hundred lines of notices', `${lines(100, (index) => `Notice ${index} of the bank`)}${TABLE}`],
  ['comments', `# exported, by, hand\n# unit: EUR\n${TABLE}`],
  [
    'a German preamble and footer',
    `Konto:;DE00 1234;\nVon:;01.03.2024;\nSaldo:;1.234,56 EUR;\n\n${GERMAN}\nKontostand;31.03.2024;;;197,00;EUR\n`,
  ],
  ['a footer with no gap', `${TABLE}End of statement\n`],
  ['a padded footer', `${TABLE},,\nThe figures are not audited,,\nPage 1 of 1,,\n`],
  ['a footer with commas', `${TABLE}\nIssued by the bank, Oslo, Norway, for information only\n`],
  ['balances in the footer', `${TABLE}\nClosing balance,197.00\nRows,3\n`],
  ['a second table', `${TABLE}\nSymbol,Shares\nAAA,10\nBBB,20\n`],
])('a statement with %s gives the table, and says what it left out', async (_, text) => {
  const table = await readText(text);
  expect(table.columnOrder).toEqual(NAMES);
  expect(cellsOf(table)).toEqual(CELLS);
  expect(messagesOf(table)).toMatch(/Left out \d+ rows? (above|below) the table/);
});

test.each([
  ['a pending row at the end', `${TABLE}Pending,Shop,-1.00\n`, 4],
  ['a pending row after a gap', `${TABLE}\nPending,Shop,-1.00\n`, 4],
  ['a pending row with no amount', `${HEADER}Pending,Shop,n/a\n${BODY}`, 4],
  ['a row of units', `${HEADER}day,words,EUR\n${BODY}`, 4],
  ['a gap', `${TABLE}\n${BODY}`, 6],
  ['an empty line after every row', TABLE.replaceAll('\n', '\n\n'), 3],
  ['an opening balance', `${HEADER},Opening balance,\n${BODY}`, 4],
  ['a continued text', `${TABLE},for March and April,\n`, 4],
  ['a last row with only its date', `${TABLE}2024-03-18\n`, 4],
  ['a row that is too long', `${TABLE}2024-03-18,a,1,b,c,d,e\n${BODY}`, 7],
  ['a header on each page', `${TABLE}\n${TABLE}`, 6],
])('a table with %s keeps every row', async (_, text, count) => {
  const table = await readText(text);
  expect(table.columnOrder.slice(0, 3)).toEqual(NAMES);
  expect(table.rows).toHaveLength(count);
});

test('the footer of a long table is found', async () => {
  const table = await readText(`${HEADER}${BODY.repeat(400)}\nThese figures are for information only.\n`);
  expect(table.rows).toHaveLength(1200);
  expect(table.detected.lastRow).toBe(1201);
});

test('the headings of sections do not make the dates text', async () => {
  const table = await readText(`${HEADER}Payments\n${BODY}Deposits\n${BODY}`);
  expect(table.columns.Date.dataType).toBe('date');
  expect(table.rows).toHaveLength(8);
});

describe('the header', () => {
  test.each([
    ['Ann,1\nBob,2', ['Column 1', 'Column 2']],
    [`Statement of March\n${BODY}`, ['Column 1', 'Column 2', 'Column 3']],
    ['a,1,2\nb,5,3\nc,4,9', ['Column 1', 'Column 2', 'Column 3']],
    ['1,2,3\n4,5,6\n7,8,9', ['Column 1', 'Column 2', 'Column 3']],
    ['land,2024,2023\nNO,5,6', ['land', '2024', '2023']],
    ['Sales by year\nland,2024,2023\nNO,5,6', ['land', '2024', '2023']],
    ['Size,36,38,40,42\nShirt,5,0,7,2\nCoat,1,4,2,2', ['Size', '36', '38', '40', '42']],
    ['Curve,0.25,0.5,1,2\nUSD,5.3,5.2,5.0,4.6', ['Curve', '0.25', '0.5', '1', '2']],
    ['Fund,2024-01-31,2024-02-29\nAlder,1.5,2.5', ['Fund', '2024-01-31', '2024-02-29']],
    [',price\n0,2.5\n1,3.5', ['Column 1', 'price']],
    ['#,name,qty\n1,Alder,4', ['#', 'name', 'qty']],
    [
      'Customers,March\nname,city,country\nAnn,Oslo,Norway\nBob,Bern,Switzerland',
      ['name', 'city', 'country'],
    ],
    ['Account 4\n\nDate;Action;Amount\nNo trades in this period\n', ['Date', 'Action', 'Amount']],
  ])('of %j is %j', async (text, names) => {
    expect((await readText(text)).columnOrder).toEqual(names);
  });

  test('is reported when there is none, and the first row is kept', async () => {
    const table = await readText('Ann,1\nBob,2');
    expect(table).toMatchObject({ detected: { headerRow: 0 }, warnings: [{ code: 'header' }] });
    expect(valuesOf(table, 'Column 1')).toEqual(['Ann', 'Bob']);
  });

  test('can be chosen', async () => {
    expect((await readText('a,b\nc,d\ne,f', { headerRow: 2 })).rows).toEqual([{ c: 'e', d: 'f' }]);
    expect((await readText('a,b\nc,d', { headerRow: 0 })).rows).toHaveLength(2);
  });
});

describe('totals', () => {
  const isReported = async (text) => (await readText(text)).warnings.some(({ code }) => code === 'total-row');

  test.each([
    `${TABLE}Total,,197.00`,
    `${TABLE},,197.00`,
    `${TABLE}Subtotal,,197.00\n${BODY}`,
    `${TABLE}\nTransactions Total,,197.00\n\nNot audited by anyone\n`,
    'Desk,Amount\nRates,1\nFX,5\nTotal of all desks,6',
    'Konto;Betrag\nA;1,5\nB;2,5\nGesamtsumme;4,0',
  ])('are reported in %j', async (text) => {
    expect(await isReported(text)).toBe(true);
  });

  test.each([
    `${TABLE}2024-03-18,Total,-60.00`,
    'Name,Qty\nA,1\nB,2\nC,3',
    'id,Name\n1,A\n2,B\n3,',
    'Name,Price\nShell,30\nBP,5\nTotal Energies,60',
  ])('are not seen in %j', async (text) => expect(await isReported(text)).toBe(false));

  test('leave the types of the columns alone', async () => {
    const table = await readText(`${TABLE}Subtotal,,197.00\nTotal,,197.00`);
    expect(table.columns.Date.dataType).toBe('date');
  });

  test('are kept, as ragged rows are', async () => {
    const table = await readText('a,b\nx,1\ny\nz,2,extra\nTotal,3');
    expect(valuesOf(table, 'Column 3')).toEqual([null, null, 'extra', null]);
    expect(table.warnings.map(({ code }) => code)).toEqual(['ragged', 'ragged', 'total-row']);
  });
});

describe('choosing rows', () => {
  const STATEMENT = `Statement\n${TABLE}Total,,197.00\n\nNot audited by anyone\n`;

  test('the excerpt tells what became of each row', async () => {
    const { excerpt } = await readText(STATEMENT);
    expect(excerpt.map(({ number, role }) => `${number} ${role}`).join()).toBe(
      '1 left-out,2 header,3 data,4 data,5 data,6 total,8 left-out',
    );
  });

  test('the excerpt of a long table has its two ends', async () => {
    const { excerpt } = await readText(HEADER + BODY.repeat(300));
    expect(excerpt.map(({ number }) => number)).toEqual([1, 2, 3, 4, 5, 6, 897, 898, 899, 900, 901]);
  });

  test('skipRows leaves rows out, and says so', async () => {
    const table = await readText(STATEMENT, { skipRows: [6] });
    expect(cellsOf(table)).toEqual(CELLS);
    expect(messagesOf(table)).toContain('Left out row 6, as chosen.');
  });

  test('lastRow keeps a footer or cuts the table short', async () => {
    expect((await readText(STATEMENT, { lastRow: 8 })).rows).toHaveLength(5);
    expect((await readText(STATEMENT, { lastRow: 3 })).rows).toHaveLength(1);
  });

  test.each([{ skipRows: [0] }, { skipRows: '1' }, { lastRow: 1, headerRow: 2 }, { skipRows: [1, 2] }])(
    '%j is refused',
    async (options) => {
      await expect(readText('a,b\n1,2', options)).rejects.toMatchObject({ code: 'option' });
    },
  );
});
