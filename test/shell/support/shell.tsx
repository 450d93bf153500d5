// For tests in the real browser.
import axe from 'axe-core';
import { Adaptable } from 'gridshell';
import { expect } from 'vitest';
import { mount } from '../../support/mount.tsx';
import { stateWith, TRADES } from './fixture.ts';

export * from './fixture.ts';

/** Readers of the grid inside `root`. Rows are in display order. */
export function gridIn(root) {
  const rows = () =>
    [...root.querySelectorAll('[role="row"]:has([role="gridcell"])')].sort(
      (a, b) => a.ariaRowIndex - b.ariaRowIndex,
    );
  const cellsOf = (columnId) =>
    rows().map((row) => row.querySelector(`[data-column-id="${CSS.escape(columnId)}"]`));
  const headers = () => [...root.querySelectorAll('[role="columnheader"][data-column-id]')];
  return {
    cell: (rowIndex, columnId) => cellsOf(columnId)[rowIndex],
    header: (columnId) => headers().find((header) => header.dataset.columnId === columnId),
    headers: () => headers().map((header) => header.textContent),
    column: (columnId) => cellsOf(columnId).map((cell) => cell?.textContent),
    table: () =>
      rows().map((row) => [...row.querySelectorAll('[role="gridcell"]')].map((cell) => cell.textContent)),
  };
}

/** Mounts a shell over `TRADES`, saving nothing, and waits for `onReady`. `props` are the Provider's; `children` go before the UI. */
export async function mountShell({ children, ...props } = {}, box = {}) {
  let ready;
  const base = {
    adaptableId: 'test',
    primaryKey: 'id',
    data: TRADES,
    defaultState: stateWith(),
    persistState: false,
    ...props,
  };
  const element = (more) => (
    <Adaptable.Provider {...base} {...more} onReady={(context) => (ready = context)}>
      {children}
      <Adaptable.UI />
    </Adaptable.Provider>
  );
  const { container, rerender, unmount } = mount(element(), { width: 1260, height: 500, ...box });
  await expect.poll(() => !!ready).toBe(true);
  const { adaptableApi: api, infiniteApi, dataSourceApi } = ready;
  return {
    api,
    infiniteApi,
    dataSourceApi,
    container,
    unmount,
    setProps: (more) => rerender(element(more)),
    ...gridIn(container),
  };
}

/** The page's WCAG 2.2 AA violations, one line for each element. Expect it to equal `[]`. */
export async function violations() {
  const { violations: found } = await axe.run(document.body, {
    runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
  });
  return found.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`),
  );
}
