import { expect } from 'vitest';
import { DataSource, InfiniteTable, TreeDataSource } from '../../src/grid/index.ts';
import { mount } from '../support/mount.tsx';

export const trades = [
  { id: 1, desk: 'Rates', ccy: 'EUR', name: 'Bund', qty: 100, price: 131.5 },
  { id: 2, desk: 'FX', ccy: 'USD', name: 'Cable', qty: 3, price: 1.27 },
  { id: 3, desk: 'Rates', ccy: 'USD', name: 'Note', qty: 25, price: 110.25 },
  { id: 4, desk: 'FX', ccy: 'EUR', name: 'Fiber', qty: 40, price: null },
  { id: 5, desk: 'Rates', ccy: 'EUR', name: 'Bobl', qty: 7, price: 117 },
];

export const tradeColumns = {
  name: { field: 'name', header: 'Name' },
  desk: { field: 'desk', header: 'Desk' },
  qty: { field: 'qty', header: 'Qty', type: 'number' },
  price: { field: 'price', header: 'Price', type: 'number' },
};

export const numbered = (count) =>
  Array.from({ length: count }, (_, id) => ({
    id,
    name: `Row ${id}`,
    desk: `Desk ${Math.floor(id / 30)}`,
    qty: id % 7,
    price: id / 2,
  }));

/** Writes text as a string of CSS. jsdom has no `CSS.escape`. */
const quote = (text) => `"${String(text).replace(/["\\]/g, '\\$&')}"`;

/** Reads a grid as a user or a screen reader would. */
export function reader(container) {
  const all = (selector) => [...container.querySelectorAll(selector)];
  const rows = () => all('[role=row][data-row-index]');
  return {
    all,
    rows,
    element: () => container.querySelector('[role=grid], [role=treegrid]'),
    header: (id) => container.querySelector(`[role=columnheader][data-column-id=${quote(id)}]`),
    headers: () => all('[role=columnheader][data-column-id]').map((header) => header.dataset.columnId),
    cell: (rowIndex, id) =>
      container.querySelector(`[data-row-index="${rowIndex}"] > [data-column-id=${quote(id)}]`),
    column: (id) => all(`[role=gridcell][data-column-id=${quote(id)}]`).map((cell) => cell.textContent),
    table: () => rows().map((row) => [...row.children].map((cell) => cell.textContent)),
    active: () =>
      document.getElementById(
        container.querySelector('[aria-activedescendant]')?.getAttribute('aria-activedescendant'),
      ),
    selected: () => all('[role=gridcell][aria-selected=true]').map((cell) => cell.textContent),
    alerts: () =>
      all('[role=alert]')
        .map((alert) => alert.textContent)
        .join('\n'),
  };
}

/** Mounts a grid, by default over the trades, and waits until it is ready. `update` changes props. */
export async function show({ source = {}, table = {}, tree = false, ...box } = {}) {
  const Source = tree ? TreeDataSource : DataSource;
  let apis;
  const element = () => (
    <Source primaryKey="id" data={trades} {...source}>
      <InfiniteTable
        columns={tradeColumns}
        columnDefaultWidth={120}
        onReady={(ready) => (apis = ready)}
        {...table}
      />
    </Source>
  );
  const { container, rerender, unmount } = mount(element(), box);
  await expect.poll(() => apis).toBeDefined();
  const update = (next) => {
    source = { ...source, ...next.source };
    table = { ...table, ...next.table };
    rerender(element());
  };
  return { ...reader(container), ...apis, container, update, unmount };
}

export const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));

export function centre(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2 };
}

/** Presses at one point, moves to another and lets go. */
export async function drag(element, from, to, options = {}) {
  const send = (target, type, { x, y }) =>
    target.dispatchEvent(
      new PointerEvent(type, { bubbles: true, clientX: x, clientY: y, pointerType: 'mouse', ...options }),
    );
  send(element, 'pointerdown', from);
  await frame();
  send(document.body, 'pointermove', to);
  await frame();
  send(document.body, 'pointerup', to);
  await frame();
}

export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}
