// For tests in jsdom, where the grid renders its first rows with no layout.
import { render, waitFor } from '@testing-library/react';
import { Adaptable } from 'gridshell';
import { expect } from 'vitest';
import { stateWith, TRADES } from './fixture.ts';

/** Renders a shell over `TRADES`, saving nothing, and waits for `onReady`. `props` are the Provider's. */
export async function renderShell(props = {}) {
  let ready;
  const base = { adaptableId: 'test', primaryKey: 'id', data: TRADES, defaultState: stateWith(), ...props };
  const element = (more) => (
    <Adaptable.Provider
      persistState={false}
      locale="en-US"
      {...base}
      {...more}
      onReady={(context) => {
        ready = context;
      }}
    >
      <Adaptable.UI />
    </Adaptable.Provider>
  );
  const { container, rerender, unmount } = render(element());
  await waitFor(() => expect(ready).toBeDefined());
  const cells = (columnId) => [
    ...container.querySelectorAll(`[role="gridcell"][data-column-id="${columnId}"]`),
  ];
  return {
    api: ready.adaptableApi,
    infiniteApi: ready.infiniteApi,
    dataSourceApi: ready.dataSourceApi,
    container,
    unmount,
    cells,
    column: (columnId) => cells(columnId).map((cell) => cell.textContent),
    headers: () => [...container.querySelectorAll('[role="columnheader"]')].map((cell) => cell.textContent),
    setProps: (more) => rerender(element(more)),
  };
}

/** Renders a shell whose state is `stateWith(options)`, and returns only its API. */
export async function renderApi(options = {}) {
  const { api } = await renderShell({ defaultState: stateWith(options) });
  return api;
}
