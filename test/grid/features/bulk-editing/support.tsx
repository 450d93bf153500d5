// For tests in the real browser.
import { userEvent } from 'vitest/browser';
import { show, tradeColumns } from '../../support.tsx';

const asNumber = {
  shouldAcceptEdit: ({ value }) => !Number.isNaN(+value) || new Error('Not a number.'),
  getValueToPersist: ({ value }) => (value === '' ? null : +value),
};
const columns = {
  ...tradeColumns,
  qty: { ...tradeColumns.qty, ...asNumber },
  price: { ...tradeColumns.price, defaultEditable: false },
};

/** Shows an editable grid with ranges and spreadsheet keys. `qty` takes only numbers, and `price` is read-only. */
export const sheet = (source, table) =>
  show({
    source: { selectionMode: 'multi-cell', ...source },
    table: { columns, columnDefaultEditable: true, spreadsheetKeys: true, ...table },
  });

export const command = (key) => userEvent.keyboard(`{ControlOrMeta>}${key}{/ControlOrMeta}`);
