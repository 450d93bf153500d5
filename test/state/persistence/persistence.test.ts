import { indexedDB } from 'fake-indexeddb';
import { createElement } from 'react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createPersistence, drafts, indexedDbPersistence } from '../../../state/index.ts';
import { blotter, fakeStorage, ids, open, renderPrice } from '../support.ts';

let items, running;

beforeEach(() => {
  vi.useFakeTimers();
  items = new Map();
  running = [];
  vi.stubGlobal('window', new EventTarget());
  vi.stubGlobal('BroadcastChannel', undefined);
  vi.stubGlobal('localStorage', fakeStorage(items));
});

afterEach(() => {
  running.forEach((persistence) => persistence.stop());
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function tab(options = {}, defaults = blotter()) {
  const shell = open(defaults);
  const persistence = createPersistence(shell.store, { adaptableId: 'app', ...options });
  running.push(persistence);
  persistence.start();
  return { ...shell, ...persistence };
}

/** Makes changes in a tab, and closes it. */
function visit(change, defaults = blotter()) {
  const shell = tab({}, defaults);
  change(shell);
  shell.stop();
}

/** A server whose replies take `delay` milliseconds. */
function server(delay, text = null) {
  const later = (work) => new Promise((resolve) => setTimeout(resolve, delay)).then(work);
  const self = {
    text,
    loadState: vi.fn(() => later(() => self.text)),
    persistState: vi.fn(({ state }) => later(() => (self.text = JSON.stringify(state)))),
  };
  return self;
}

const wait = (ms) => vi.advanceTimersByTimeAsync(ms);
const stored = (key = 'app') => JSON.parse(items.get(key));
const storageEvent = () => window.dispatchEvent(Object.assign(new Event('storage'), { key: 'app' }));
const fails = (name) => () => {
  throw new DOMException('No', name);
};

describe('loading', () => {
  test('localStorage loads at once, under StrictMode too, and a visit with no change writes nothing', () => {
    visit(() => {});
    expect(items.size).toBe(0);
    visit((shell) => [shell.resize('qty', 77), shell.setActiveView('pivot')]);
    const shell = tab();
    shell.stop();
    shell.start();
    expect(shell.widthOf('qty')).toBe(77);
    expect(shell.view().id).toBe('pivot');
    expect(shell.getStatus().phase).toBe('saved');
    expect(stored()).toMatchObject({
      version: 1,
      view: { currentViewId: 'pivot' },
      defaults: { view: { currentViewId: 'main' } },
    });
  });

  test.each([[{ persistState: false }], [{ controlled: true }]])('%j neither loads nor saves', (options) => {
    visit((shell) => shell.resize('qty', 77));
    const before = items.get('app');
    const shell = tab(options);
    shell.resize('desk', 5);
    shell.stop();
    expect(shell.widthOf('qty')).toBeUndefined();
    expect(shell.getStatus().phase).toBe('off');
    expect(items.get('app')).toBe(before);
  });

  test('a slow load is reported, nothing is written meanwhile, and changes made meanwhile survive', async () => {
    visit((shell) => shell.newView('saved'));
    const remote = server(10_000, items.get('app'));
    const shell = tab(remote);
    shell.resize('qty', 50);
    await wait(9000);
    expect(shell.getStatus()).toMatchObject({ phase: 'loading', message: { code: 'load-slow' } });
    expect(remote.persistState).not.toHaveBeenCalled();
    await wait(60_000);
    expect(shell.viewIds()).toEqual(['main', 'pivot', 'saved']);
    expect(shell.widthOf('qty')).toBe(50);
    expect(JSON.parse(remote.text).view).toEqual(shell.state().view);
    shell.history.undo();
    expect(shell.viewIds()).toEqual(['main', 'pivot', 'saved']);
    expect(shell.widthOf('qty')).toBeUndefined();
  });

  test('a failed load is reported and retried, and blocks saving until it works', async () => {
    const loadState = vi.fn().mockRejectedValue(new Error('Offline'));
    const persistState = vi.fn();
    const shell = tab({ loadState, persistState });
    shell.resize('qty', 50);
    await wait(5000);
    window.dispatchEvent(new Event('pagehide'));
    await wait(0);
    expect(shell.getStatus()).toMatchObject({
      phase: 'blocked',
      message: { code: 'load-failed', detail: 'Offline' },
    });
    expect(persistState).not.toHaveBeenCalled();
    loadState.mockResolvedValue(null);
    await wait(30_000);
    expect(persistState.mock.calls.length).toBe(1);
    expect(shell.getStatus().message).toBeUndefined();
  });

  test('retry gives up a load that hangs', () => {
    const shell = tab({
      loadState: vi
        .fn()
        .mockReturnValueOnce(new Promise(() => {}))
        .mockReturnValue({ theme: 'dark' }),
    });
    shell.retry();
    expect(shell.state().theme.currentTheme).toBe('dark');
  });

  test.each([
    ['{"view":', 'unreadable'],
    ['[]', 'foreign-entry'],
    ['{"error":"Sign in"}', 'foreign-entry'],
    ['hello', 'foreign-entry'],
    ['{}', 'foreign-entry'],
    ['{"view":"list","theme":"dark"}', 'foreign-entry'],
    ['{"version":1,"config":{"pageSize":20}}', 'foreign-entry'],
    [`{"view":{"views":${'['.repeat(99)}${']'.repeat(99)}}}`, 'unreadable'],
    ['{"version":3,"view":{},"defaults":{}}', 'newer-version'],
  ])('stored text %# is reported and never overwritten', async (text, code) => {
    items.set('app', text);
    const shell = tab();
    shell.resize('qty', 50);
    await wait(60_000);
    shell.stop();
    expect(shell.getStatus().phase).toBe('blocked');
    expect(shell.getStatus().message.code).toBe(code);
    expect(items.get('app')).toBe(text);
  });

  test('a newer version that saves while we are open is not overwritten either', () => {
    const shell = tab();
    items.set('app', '{"version":3,"defaults":{}}');
    shell.resize('qty', 50);
    shell.stop();
    expect(stored()).toEqual({ version: 3, defaults: {} });
  });

  test('bad entries are reported, cost no others, and stay in storage', () => {
    visit((shell) => shell.newView('good'));
    const document = stored();
    document.view.views.push({ id: 'bad', columns: 5 }, 7);
    document.styledCell.bad = { style: { background: 'url(x)' } };
    document.globalEntities.availableColumns.qty.dataType = 'money';
    items.set('app', JSON.stringify(document));

    visit((shell) => [shell.newView('one'), shell.flush(), shell.newView('two')]);
    const shell = tab();
    expect(shell.viewIds()).toEqual(['main', 'pivot', 'good', 'one', 'two']);
    expect(shell.resolved().columnsById.qty.dataType).toBe('number');
    expect(shell.getStatus().problems).toHaveLength(4);
    expect(stored().view.views).toEqual(expect.arrayContaining([{ id: 'bad', columns: 5 }, 7]));
    expect(stored().styledCell.bad).toEqual(document.styledCell.bad);
  });

  test('a plain state replaces the entries that it names, and the other defaults stay', () => {
    const plain = {
      theme: 'dark',
      view: { currentViewId: 'main', views: [{ id: 'main', columns: [{ id: 'price' }] }] },
    };
    const shell = tab({ loadState: () => plain });
    expect(shell.viewIds()).toEqual(['main', 'pivot']);
    expect(shell.state().theme.currentTheme).toBe('dark');
    expect(shell.resolved().columns).toMatchObject([{ id: 'price', renderValue: renderPrice }]);
  });
});

describe('a later release', () => {
  test('brings its columns, views and defaults, and leaves deleted what the user deleted', () => {
    visit((shell) => [
      shell.resize('qty', 77),
      shell.removeColumn({ columnId: 'price' }),
      shell.deleteView('pivot'),
    ]);
    const next = blotter();
    next.globalEntities.availableColumns.fee = { field: 'fee', dataType: 'number' };
    next.view.views[0].columns = [
      { id: 'desk' },
      { id: 'fee' },
      { id: 'price', width: 5 },
      { id: 'qty', width: 5, label: 'Size' },
    ];
    next.view.views[1].label = 'Changed';
    next.view.views.push({ id: 'shipped', columns: [] });
    const shell = tab({}, { ...next, grid: { rowHeight: 40 } });
    expect(shell.viewIds()).toEqual(['main', 'shipped']);
    expect(shell.state().grid.rowHeight).toBe(40);
    expect(shell.view().columns).toEqual([
      { id: 'desk' },
      { id: 'fee' },
      { id: 'qty', width: 77, label: 'Size' },
    ]);
  });

  test('does not revive a deleted view by withdrawing it and shipping it again', () => {
    visit((shell) => shell.deleteView('pivot'));
    const without = blotter();
    without.view.views.pop();
    visit((shell) => [shell.resize('qty', 1), shell.flush(), shell.resize('qty', 2)], without);
    expect(tab().viewIds()).toEqual(['main']);
  });

  test('may remove a column that views name', () => {
    visit((shell) => [
      shell.newView('mine'),
      shell.resize('desk', 9),
      shell.setGroupBy({ columnIds: ['desk'] }),
    ]);
    const next = blotter();
    delete next.globalEntities.availableColumns.desk;
    const shell = tab({}, next);
    expect(ids(shell.resolved().columns)).toEqual(['price', 'qty']);
    expect(shell.viewIds().length).toBe(3);
    expect(shell.getStatus().problems).toEqual([]);
  });

  test('supplies the functions and nodes, to cloned views and moved widgets too', () => {
    function release() {
      const defaults = blotter();
      const [valueGetter, node] = [() => 1, createElement('b')];
      defaults.view.views[0].privateEntities = {
        availableColumns: { own: { dataType: 'number', valueGetter } },
      };
      defaults.dashboard = {
        top: { widgets: [{ id: 'note', type: 'info', value: node }] },
        customWidgets: { clock: valueGetter },
      };
      return { defaults, valueGetter, node };
    }
    visit((shell) => {
      shell.cloneView({ id: 'copy', label: 'Copy' });
      const { top, ...dashboard } = shell.state().dashboard;
      shell.replaceState({ ...shell.state(), dashboard: { ...dashboard, left: top } });
      shell.setEntity({
        kind: 'availableColumns',
        id: 'passing',
        value: { dataType: 'text', valueGetter: () => '' },
      });
    }, release().defaults);
    const { defaults, valueGetter, node } = release();
    const shell = tab({}, defaults);
    expect(shell.getStatus().problems).toEqual([]);
    expect(shell.resolved('copy').columnsById.own.valueGetter).toBe(valueGetter);
    expect(shell.state().dashboard.left.widgets[0].value).toBe(node);
    expect(shell.state().dashboard.customWidgets.clock).toBe(valueGetter);
  });
});

describe('saving', () => {
  test('is debounced, but not put off for ever, and leaves previews out', async () => {
    const persistState = vi.fn();
    const shell = tab({ persistState, stateKey: 'key' });
    for (let width = 1; width <= 35; width++) {
      shell.resize('qty', width);
      await wait(100);
    }
    expect(persistState).toHaveBeenCalledTimes(1);
    shell.store.dispatch(drafts.open());
    shell.resize('qty', 999);
    await wait(5000);
    shell.stop();
    expect(persistState).toHaveBeenCalledTimes(2);
    expect(persistState.mock.lastCall[0]).toMatchObject({ adaptableId: 'app', stateKey: 'key' });
    expect(persistState.mock.lastCall[0].state.view.views[0].columns[2].width).toBe(35);
  });

  test('never overtakes, and finishes after unmount', async () => {
    const { persistState, ...remote } = server(2000);
    const shell = tab({ persistState });
    shell.resize('qty', 1);
    await wait(500);
    shell.resize('qty', 2);
    await wait(500);
    shell.stop();
    expect(persistState.mock.calls.length).toBe(1);
    expect(remote.text).toBe(null);
    await wait(5000);
    expect(persistState.mock.calls.map(([{ state }]) => state.view.views[0].columns[2].width)).toEqual([
      1, 2,
    ]);
  });

  test('on pagehide reads before it writes', async () => {
    const remote = server(100);
    const shell = tab(remote);
    await wait(100);
    shell.resize('qty', 1);
    window.dispatchEvent(new Event('pagehide'));
    expect(remote.persistState).not.toHaveBeenCalled();
    await wait(100);
    expect(remote.persistState).toHaveBeenCalledTimes(1);
  });

  test('over quota, keeps the old save, says so, and retries', async () => {
    visit((shell) => shell.resize('qty', 1));
    const [before, { setItem }, shell] = [items.get('app'), localStorage, tab()];
    localStorage.setItem = fails('QuotaExceededError');
    shell.resize('qty', 2);
    await wait(500);
    expect(shell.getStatus()).toMatchObject({ phase: 'unsaved', message: { code: 'quota-exceeded' } });
    expect(shell.widthOf('qty')).toBe(2);
    expect(items.get('app')).toBe(before);
    localStorage.setItem = setItem;
    await wait(1000);
    expect(shell.getStatus().phase).toBe('saved');
    expect(tab().widthOf('qty')).toBe(2);
  });

  test('with storage blocked, the state works and the user is told', () => {
    localStorage.getItem = fails('SecurityError');
    const shell = tab();
    shell.resize('qty', 2);
    expect(shell.widthOf('qty')).toBe(2);
    expect(shell.getStatus().message.code).toBe('storage-blocked');
  });

  test('refuses a state over the size limit', () => {
    const shell = tab();
    shell.setGridFilter({ expression: 'x'.repeat(10_000_000) });
    shell.flush();
    expect(shell.getStatus().message.code).toBe('too-large');
    expect(items.size).toBe(0);
  });

  test('a stale read does not take back what was saved since', () => {
    visit((shell) => shell.resize('qty', 1));
    const persistState = vi.fn();
    const shell = tab({ loadState: () => items.get('app'), persistState });
    for (const width of [2, 3, 1]) {
      shell.resize('qty', width);
      shell.flush();
      expect(persistState.mock.lastCall[0].state.view.views[0].columns[2].width).toBe(width);
    }
  });

  test('a new stateKey never receives the state of the old one', async () => {
    const [first, second] = [server(1000), server(10)];
    const shell = tab({ stateKey: 'first', ...first });
    shell.newView('of-first');
    shell.configure({ adaptableId: 'app', stateKey: 'second', ...second });
    shell.history.undo();
    shell.newView('of-second');
    await wait(10_000);
    expect(ids(JSON.parse(first.text).view.views)).toEqual(['main', 'pivot', 'of-first']);
    expect(ids(JSON.parse(second.text).view.views)).toEqual(['main', 'pivot', 'of-second']);
    expect(shell.viewIds()).toEqual(['main', 'pivot', 'of-second']);
  });
});

describe('two tabs', () => {
  test('B saves a view, A then resizes a column, and both survive', () => {
    const [a, b] = [tab(), tab()];
    b.newView('from-b');
    b.flush();
    a.resize('qty', 77);
    a.flush();
    const later = tab();
    expect(later.viewIds()).toEqual(['main', 'pivot', 'from-b']);
    expect(later.widthOf('qty')).toBe(77);
  });

  test('a save is picked up live, without switching the view, echoing, or entering undo', () => {
    const [a, b] = [tab(), tab()];
    a.resize('qty', 77);
    a.flush();
    b.newView('from-b');
    b.setActiveView('from-b');
    b.flush();
    const saved = items.get('app');
    storageEvent();
    expect(a.view().id).toBe('main');
    expect(items.get('app')).toBe(saved);
    a.history.undo();
    expect(a.viewIds()).toEqual(['main', 'pivot', 'from-b']);
    expect(a.widthOf('qty')).toBeUndefined();
  });

  test('a save lost in a race is written again, even with no journal', async () => {
    vi.stubGlobal('localStorage', undefined);
    const remote = server(100);
    const [a, b] = [tab(remote), tab(remote)];
    await wait(100);
    a.newView('from-a');
    b.newView('from-b');
    await wait(1000);
    expect(remote.text).not.toContain('from-a');
    a.retry();
    await wait(1000);
    expect(ids(JSON.parse(remote.text).view.views).sort()).toEqual(['from-a', 'from-b', 'main', 'pivot']);
  });

  test('IndexedDB saves, loads, and tells the other tab', async () => {
    vi.useRealTimers();
    vi.unstubAllGlobals();
    vi.stubGlobal('indexedDB', indexedDB);
    const [a, b] = [tab(indexedDbPersistence()), tab(indexedDbPersistence())];
    a.resize('qty', 77);
    a.flush();
    await expect.poll(() => b.widthOf('qty')).toBe(77);
    const later = tab(indexedDbPersistence());
    await expect.poll(() => later.widthOf('qty')).toBe(77);
  });
});

test('an open IndexedDB connection lets the host delete the database, and saving goes on', async () => {
  vi.useRealTimers();
  vi.stubGlobal('indexedDB', indexedDB);
  const shell = tab({ ...indexedDbPersistence(), stateKey: 'deleted' });
  await expect.poll(() => shell.getStatus().phase).toBe('saved');
  const outcome = await new Promise((resolve) => {
    const request = indexedDB.deleteDatabase('gridshell');
    request.onsuccess = request.onblocked = (event) => resolve(event.type);
  });
  expect(outcome).toBe('success');

  shell.resize('qty', 77);
  shell.flush();
  await expect.poll(() => shell.getStatus().phase).toBe('saved');
});

describe('serializeState, parseState and applyState', () => {
  const serializeState = ({ state }) => btoa(JSON.stringify(state));
  const parseState = ({ state }) => atob(state);

  test('wrap localStorage', () => {
    const first = tab({ serializeState, parseState });
    first.resize('qty', 77);
    first.stop();
    expect(JSON.parse(atob(items.get('app'))).version).toBe(1);
    expect(tab({ serializeState, parseState }).widthOf('qty')).toBe(77);
  });

  test("run in order around the host's store, may be asynchronous, and are not called for an empty one", async () => {
    const calls = [];
    let text = null;
    const logged = (name, stage) => async (context) => {
      calls.push(`${name} ${context.stateKey}`);
      return stage(context);
    };
    const options = {
      serializeState: logged('serialize', serializeState),
      persistState: logged('persist', ({ state }) => (text = state)),
      loadState: logged('load', () => text),
      parseState: logged('parse', parseState),
      applyState: logged('apply', ({ state }) => ({ ...state, theme: 'dark' })),
    };
    const first = tab(options);
    await wait(0);
    first.resize('qty', 77);
    await wait(500);
    const second = tab(options);
    await wait(0);
    const order = ['load', 'load', 'serialize', 'persist', 'load', 'parse', 'apply'];
    expect(calls).toEqual(order.map((name) => `${name} app`));
    expect(second.widthOf('qty')).toBe(77);
    expect(second.state().theme.currentTheme).toBe('dark');
  });

  test('a stage that throws blocks saving, and is reported', () => {
    items.set('app', '%');
    const shell = tab({ serializeState, parseState });
    shell.resize('qty', 77);
    shell.stop();
    expect(shell.getStatus()).toMatchObject({ phase: 'blocked', message: { code: 'load-failed' } });
    expect(items.get('app')).toBe('%');
  });
});

test('a change that does not fit in localStorage waits there in a smaller form, and is back after a reload', () => {
  const { setItem } = localStorage;
  localStorage.setItem = (key, value) =>
    key === 'app' ? fails('QuotaExceededError')() : setItem(key, value);
  visit((shell) => shell.newView('mine'));
  expect(tab().viewIds()).toContain('mine');
});
