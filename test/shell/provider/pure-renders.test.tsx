import { act, render, screen } from '@testing-library/react';
import { Adaptable, useAdaptableApi } from 'gridshell';
import { startTransition, StrictMode, Suspense, useLayoutEffect, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { refs, stateWith, TRADES } from '../support/fixture.ts';

const NEVER = new Promise(() => {});

const defaultState = stateWith({
  columns: { rated: { expression: "VAR('rate') * [qty]", dataType: 'number', label: 'Rated' } },
  view: { columns: refs('desk', 'rated') },
});
const base = {
  adaptableId: 'committed',
  primaryKey: 'id',
  data: TRADES,
  defaultState,
  persistState: false,
  expressionOptions: { variables: { rate: 2 } },
};

const cells = (columnId) =>
  screen
    .getAllByRole('gridcell')
    .filter((cell) => cell.dataset.columnId === columnId)
    .map((cell) => cell.textContent);

/** Mounts a shell. `abandon` renders it with other props in a transition that suspends for good, and `commit` in one that ends. */
async function setUp(props = {}) {
  let api;
  let setChanges;
  const onSuspend = vi.fn();
  function Probe() {
    api = useAdaptableApi();
    return null;
  }
  function Suspender({ isOn }) {
    if (!isOn) return null;
    onSuspend();
    throw NEVER;
  }
  function Host() {
    const [{ suspends, ...changes }, set] = useState({});
    setChanges = set;
    return (
      <Suspense fallback="Loading">
        <Adaptable.Provider {...base} {...props} {...changes}>
          <Probe />

          <Adaptable.UI />
          <Suspender isOn={suspends} />
        </Adaptable.Provider>
      </Suspense>
    );
  }
  await act(async () => render(<Host />, { wrapper: StrictMode }));
  return {
    api,
    commit: (changes) => act(async () => startTransition(() => setChanges(changes))),
    async abandon(changes) {
      await act(async () => startTransition(() => setChanges({ ...changes, suspends: true })));
      expect(onSuspend).toHaveBeenCalled();
    },
  };
}

describe('props that never commit', () => {
  test('do not reach the API', async () => {
    const { api, abandon } = await setUp();
    await abandon({
      adaptableId: 'abandoned',
      primaryKey: 'desk',
      expressionOptions: { variables: { rate: 100 } },
      strings: { views: { copyOf: () => 'Abandoned' } },
    });
    expect(api.getAdaptableId()).toBe('committed');
    expect(api.gridApi.getPrimaryKey()).toBe('id');
    expect(api.gridApi.getCellValueFromRowData('rated', TRADES[0])).toBe(6);
    act(() => api.viewApi.setActiveView(api.viewApi.cloneView()));
    expect(api.viewApi.getCurrentView().label).not.toBe('Abandoned');
  });

  test('do not reach the screen, not even when the state changes', async () => {
    const { api, abandon } = await setUp();
    await abandon({
      expressionOptions: { variables: { rate: 100 } },
      strings: { common: { search: 'Abandoned' } },
      showColumnFilters: false,
    });
    await act(async () => api.viewApi.setColumnSorting([{ columnId: 'rated', dir: 'asc' }]));
    expect(cells('rated')).toEqual(['2', '4', '6', '20']);
    expect(screen.queryByPlaceholderText('Search')).not.toBeNull();
  });

  test('do not replace callbacks', async () => {
    const committed = vi.fn();
    const abandoned = vi.fn();
    const { api, abandon } = await setUp({ onStateChange: committed });
    await abandon({
      onStateChange: abandoned,
      onStateChangeWithSelectors: [{ selector: (state) => state.theme, callback: abandoned }],
    });
    act(() => api.themeApi.setTheme('dark'));
    expect(committed).toHaveBeenCalledOnce();
    expect(abandoned).not.toHaveBeenCalled();
  });

  test('do not change a controlled state', async () => {
    const { api, abandon } = await setUp({ state: defaultState });
    await abandon({ state: { ...defaultState, theme: { currentTheme: 'dark' } } });
    expect(api.themeApi.getCurrentTheme()).toBe('light');
  });

  test('do not change where the state is loaded or saved', async () => {
    const committed = vi.fn();
    const abandoned = vi.fn();
    const { api, abandon } = await setUp({
      stateKey: 'mine',
      loadState: () => null,
      persistState: committed,
    });
    await abandon({ stateKey: 'other', loadState: abandoned, persistState: abandoned });
    await act(async () => api.themeApi.setTheme('dark'));
    await act(async () => dispatchEvent(new Event('pagehide')));
    await expect.poll(() => committed.mock.lastCall?.[0].stateKey).toBe('mine');
    expect(abandoned).not.toHaveBeenCalled();
  });

  test('do not call a data function, nor make the committed one load again', async () => {
    const committed = vi.fn(({ sortInfo: _read }) => TRADES);
    const abandoned = vi.fn(() => []);
    const { api, abandon } = await setUp({ data: committed });
    committed.mockClear();
    await abandon({ data: abandoned, refetchKey: 1 });
    await act(async () => api.gridApi.setRowHeight(40));
    expect(abandoned).not.toHaveBeenCalled();
    expect(committed).not.toHaveBeenCalled();
  });

  test('do not replace the rows', async () => {
    const { api, abandon } = await setUp();
    await abandon({ data: TRADES.slice(0, 1) });
    expect(api.dataApi.getRows()).toHaveLength(TRADES.length);
    expect(cells('desk')).toHaveLength(TRADES.length);
  });

  test('of a first render that is given up are not saved or reported', async () => {
    const callback = vi.fn();
    function Suspender() {
      throw NEVER;
    }
    const shell = (
      <Adaptable.Provider {...base} persistState={undefined} onReady={callback} onStateChange={callback}>
        <Suspender />
      </Adaptable.Provider>
    );
    await act(async () => render(<Suspense>{shell}</Suspense>));
    expect(callback).not.toHaveBeenCalled();
    expect(localStorage).toHaveLength(0);
  });
});

describe('props that commit', () => {
  test('reach the API and the screen', async () => {
    const { api, commit } = await setUp();
    await commit({
      expressionOptions: { variables: { rate: 100 } },
      strings: { common: { search: 'Suchen' } },
    });
    expect(api.gridApi.getCellValueFromRowData('rated', TRADES[0])).toBe(300);
    expect(cells('rated')).toEqual(['300', '100', '1000', '200']);
    expect(screen.queryByPlaceholderText('Suchen')).not.toBeNull();
  });

  test("are there for a child's layout effect in the same commit", () => {
    const seen = vi.fn();
    function Child() {
      const api = useAdaptableApi();
      useLayoutEffect(() => {
        seen(api.getAdaptableId());
      });
      return null;
    }
    const shell = (adaptableId) => (
      <Adaptable.Provider {...base} adaptableId={adaptableId}>
        <Child />
      </Adaptable.Provider>
    );
    render(shell('first')).rerender(shell('second'));
    expect(seen.mock.calls).toEqual([['first'], ['second']]);
  });
});

test('a child can read the rows in its first render', () => {
  function Count() {
    return <p>{useAdaptableApi().dataApi.getRows().length} rows</p>;
  }
  const { container } = render(
    <Adaptable.Provider {...base}>
      <Count />
    </Adaptable.Provider>,
  );
  expect(container.textContent).toBe('4 rows');
});
