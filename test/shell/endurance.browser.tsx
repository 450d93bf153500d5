import { afterEach, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { mountShell } from './support/shell.tsx';

const ROWS = 400;
const STEPS = 60;

const randomFrom = (seed) => () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
const data = Array.from({ length: ROWS }, (_, id) => ({ id, desk: `Desk ${id % 5}`, price: 100, note: '' }));
const refs = ['id', 'desk', 'price', 'value', 'note'].map((id) => ({ id }));
const rules = { styledCells: ['dear'], flashingCells: ['moves'], alerts: ['jump'] };
const defaultState = {
  globalEntities: {
    availableColumns: {
      id: { field: 'id', dataType: 'number' },
      desk: { field: 'desk', dataType: 'text' },
      price: { field: 'price', dataType: 'number', aggregation: 'avg' },
      value: { expression: '[price] - AVG([price])', dataType: 'number' },
      note: { field: 'note', dataType: 'text', editable: true },
    },
  },
  styledCell: {
    dear: {
      label: 'Dear',
      condition: { type: 'booleanExpression', expression: '[price] > 150' },
      style: { fontWeight: 700 },
    },
  },
  flashingCell: { flashingCells: { moves: { label: 'Moves', scope: { columns: ['price'] } } } },
  alert: {
    alerts: {
      jump: {
        label: 'Jump',
        toast: false,
        condition: { type: 'booleanExpression', expression: 'ABSOLUTE_CHANGE([price]) > 90' },
      },
    },
  },
  view: {
    currentViewId: 'flat',
    views: [
      { id: 'flat', columns: refs, ...rules },
      {
        id: 'grouped',
        columns: [{ id: 'group', groupBy: ['desk'] }, ...refs],
        columnSorting: [{ columnId: 'price', dir: 'desc' }],
        ...rules,
      },
    ],
  },
};

/** A store for the state, and one for edits, that answer late and fail at random until they are healed. */
function flakyServer(randomForState, randomForEdits) {
  const server = { saved: null, edits: new Map(), isHealed: false };
  const answer = async (random, work) => {
    await new Promise(requestAnimationFrame);
    if (!server.isHealed && random() < 0.35) throw new Error('The server is down.');
    return work();
  };
  server.props = {
    loadState: () => answer(randomForState, () => server.saved),
    persistState: ({ state }) => answer(randomForState, () => (server.saved = JSON.stringify(state))),
    // Saves happen by the clock, so edits draw from a sequence of their own, which the machine's speed cannot shift.
    persistEdit: ({ primaryKey, value }) => answer(randomForEdits, () => server.edits.set(primaryKey, value)),
  };
  return server;
}

function tickWhile(isRunning, dataSourceApi, random) {
  if (!isRunning()) return;
  void dataSourceApi.updateDataArray(
    Array.from({ length: 10 }, () => ({
      id: Math.floor(random() * ROWS),
      price: Math.round(random() * 200),
    })),
  );
  requestAnimationFrame(() => tickWhile(isRunning, dataSourceApi, random));
}

function userActions(shell, random, typed) {
  const { api, infiniteApi, container } = shell;
  const pick = (list) => list[Math.floor(random() * list.length)];
  const grid = () => container.querySelector('[aria-rowcount]');
  const press = (keys) => (infiniteApi.focus(), userEvent.keyboard(keys));
  const disturbances = [
    () => (grid().scrollTop = random() * grid().scrollHeight),
    () =>
      api.viewApi.setColumnSorting([
        { columnId: pick(['price', 'value', 'note']), dir: pick(['asc', 'desc']) },
      ]),
    () => api.themeApi.setTheme(pick(['light', 'dark'])),
    () => api.gridApi.setRowHeight(pick([24, 30, 36])),
  ];
  async function edit() {
    const rowIndex = Math.floor(random() * 8);
    const { id, isGroupRow = true } = shell.dataSourceApi.getRowInfoByIndex(rowIndex) ?? {};
    if (isGroupRow || !(await infiniteApi.startEdit({ columnId: 'note', rowIndex }))) return;
    const text = `note ${typed.size}`;
    await expect.poll(() => document.activeElement.ariaLabel).toBe('Edit note');
    await userEvent.keyboard('note ');
    pick(disturbances)();
    await userEvent.keyboard(`${typed.size}{Enter}`);
    typed.set(text, id);
  }
  const actions = [
    edit,
    edit,
    edit,
    ...disturbances,
    // In a grouped view, the group column stands for the desk.
    () =>
      userEvent.click(shell.header(pick(['id', 'desk', 'price', 'value'])) ?? shell.header('group'), {
        position: { x: 50, y: 12 },
        force: true,
      }),
    () =>
      press(
        pick([
          '{ArrowDown}{ArrowRight}',
          '{PageDown}',
          '{Shift>}{ArrowDown}{ArrowLeft}{/Shift}',
          '{ControlOrMeta>}ac{/ControlOrMeta}',
          '{Control>}{End}{/Control}',
        ]),
      ),
    () => api.viewApi.setActiveView(pick(api.viewApi.getViews()).id),
    () => api.viewApi.renameView(api.viewApi.cloneView(), `View ${Math.floor(random() * 1e6)}`),
    () => infiniteApi.setPinningForColumn(pick(['id', 'note']), pick(['start', 'end', false])),
    () => infiniteApi.toggleGroupRow([`Desk ${pick([0, 1, 2])}`]),
    () => api.filterApi.setGridFilter(pick(['', '[price] >= 0 AND [id] % 2 = 0', "[desk] != 'Desk 1'"])),
    () => pick([api.stateApi.undo, api.stateApi.redo])(),
    // Hiding the page saves at once.
    () => window.dispatchEvent(new Event('pagehide')),
  ];
  return () => pick(actions)();
}

afterEach(() => vi.restoreAllMocks());

test.each([1, 2])(
  'random use, with ticking data and a failing server, loses no edit and no view (seed %i)',
  { timeout: 90_000 },
  async (seed) => {
    const complaints = vi.spyOn(console, 'error');
    const server = flakyServer(randomFrom(seed + 100), randomFrom(seed + 300));
    const failed = new Set();
    const persistEdit = (edit) =>
      server.props.persistEdit(edit).catch((error) => (failed.add(edit.value), Promise.reject(error)));
    const shell = await mountShell({ data, defaultState, ...server.props, persistEdit });
    const typed = new Map();
    let isRunning = true;
    tickWhile(() => isRunning, shell.dataSourceApi, randomFrom(seed + 200));
    const act = userActions(shell, randomFrom(seed), typed);
    try {
      for (let step = 0; step < STEPS; step++) await act();
    } finally {
      isRunning = false;
    }

    // Each row holds the last thing that was typed into it and not refused, on the server and on the page.
    const expected = () =>
      new Map([...typed].filter(([text]) => !failed.has(text)).map(([text, id]) => [id, text]));
    const notes = () =>
      new Map(
        shell.dataSourceApi
          .getOriginalDataArray()
          .filter(({ note }) => note)
          .map(({ id, note }) => [id, note]),
      );
    await vi.waitFor(() => expect([server.edits, notes()]).toEqual([expected(), expected()]), 10_000);
    expect(expected().size).toBeGreaterThan(2);

    server.isHealed = true;
    const { view, theme, grid } = shell.api.stateApi.getState();
    shell.unmount();
    await expect.poll(() => JSON.parse(server.saved)?.view).toEqual(view);
    const next = await mountShell({ data, defaultState, ...server.props });
    await expect.poll(() => next.api.stateApi.getState()).toMatchObject({ view, theme, grid });
    expect(complaints.mock.calls).toEqual([]);
  },
);
