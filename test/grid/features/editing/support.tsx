// For tests in jsdom.
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { expect } from 'vitest';
import { DataSource, InfiniteTable, TreeDataSource } from '../../../../src/grid/index.ts';
import { reader, tradeColumns, trades } from '../../support.tsx';

/** Stands for the classes of decimal.js, big.js and Prisma. */
export class Decimal {
  #digits;
  constructor(digits) {
    this.#digits = digits;
  }
  toString() {
    return this.#digits;
  }
}

/** A row whose `total` cannot be read from a spread copy. */
export class Position {
  #factor = 2;
  constructor(id, qty) {
    Object.assign(this, { id, qty });
  }
  get total() {
    return this.#factor * 21;
  }
}

/** Renders an editable grid, by default over the trades. `update` changes the data source's props. */
export async function renderGrid({ source = {}, table = {}, tree = false } = {}) {
  const Source = tree ? TreeDataSource : DataSource;
  let apis;
  const element = (more) => (
    <Source primaryKey="id" data={trades} {...source} {...more}>
      <InfiniteTable
        columns={tradeColumns}
        columnDefaultEditable
        onReady={(ready) => (apis = ready)}
        {...table}
      />
    </Source>
  );
  const { container, rerender } = render(element());
  await waitFor(() => expect(apis).toBeDefined());
  return { ...reader(container), ...apis, update: (more) => rerender(element(more)) };
}

/** Opens the editor of a cell, and returns its field. */
export async function openEditor(api, primaryKey, columnId) {
  await act(() => api.startEdit({ primaryKey, columnId }));
  return screen.findByRole('textbox', { name: /^Edit/ });
}

export async function typeInto(api, primaryKey, columnId, text) {
  const field = await openEditor(api, primaryKey, columnId);
  fireEvent.change(field, { target: { value: text } });
  await act(async () => fireEvent.keyDown(field, { key: 'Enter' }));
}
