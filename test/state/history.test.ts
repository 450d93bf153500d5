import { afterEach, describe, expect, test, vi } from 'vitest';
import { actions, coalesce, history, selectCanRedo, selectCanUndo } from '../../state/index.ts';
import { blotter, open } from './support.ts';

afterEach(() => vi.useRealTimers());
const send = (shell, ...names) => names.forEach((name) => shell.store.dispatch(history[name]()));
const steps = (shell) => shell.store.getState().past.length;

test('undo and redo walk the changes, and a new change ends redo', () => {
  const shell = open();
  [10, 20, 20].forEach((width) => shell.resize('qty', width));
  send(shell, 'undo');
  expect(shell.widthOf('qty')).toBe(10);
  send(shell, 'undo', 'undo');
  expect(shell.state()).toBe(shell.store.defaults);
  send(shell, 'redo');
  expect(shell.widthOf('qty')).toBe(10);
  shell.resize('desk', 5);
  expect(selectCanRedo(shell.store.getState())).toBe(false);
});

test('the history holds 100 steps', () => {
  const shell = open();
  for (let width = 1; width <= 120; width++) shell.resize('qty', width);
  while (selectCanUndo(shell.store.getState())) send(shell, 'undo');
  expect(shell.widthOf('qty')).toBe(20);
});

test('a transaction previews, nests, and commits as one step that is reported once', () => {
  const shell = open();
  const listener = vi.fn();
  shell.store.onChange(listener);
  send(shell, 'begin');
  shell.resize('qty', 10);
  send(shell, 'begin');
  shell.resize('desk', 10);
  send(shell, 'cancel');
  shell.resize('price', 10);
  expect([shell.widthOf('qty'), shell.widthOf('desk'), listener.mock.calls.length]).toEqual([
    10,
    undefined,
    0,
  ]);
  send(shell, 'commit');
  expect([steps(shell), listener.mock.calls.length]).toEqual([1, 1]);
});

test('transact applies nothing if a part is refused', () => {
  const shell = open();
  expect(() => shell.store.transact(() => [shell.resize('qty', 10), shell.deleteView('nope')])).toThrow(
    'nope',
  );
  expect(shell.state()).toBe(shell.store.defaults);
});

test('typing is one step until the user pauses', () => {
  vi.useFakeTimers();
  const shell = open();
  const type = (searchText) =>
    shell.store.dispatch(coalesce(actions.updateSettings({ quickSearch: { searchText } }), 'search'));
  ['e', 'eu', 'eur'].forEach(type);
  vi.advanceTimersByTime(2000);
  ['euro', 'euros'].forEach(type);
  send(shell, 'undo');
  expect([shell.state().quickSearch.searchText, steps(shell)]).toEqual(['eur', 1]);
});

describe('controlled', () => {
  function controlled() {
    const initial = blotter();
    const shell = open(initial);
    const offers = [];
    shell.store.onChange((state) => offers.push(state));
    return { shell, initial, offers };
  }

  test('an accepted change stays, and can be undone', () => {
    const { shell, offers } = controlled();
    shell.resize('qty', 10);
    shell.store.control(offers[0]);
    expect(shell.state()).toBe(offers[0]);
    send(shell, 'undo');
    shell.store.control(offers[1]);
    expect([shell.widthOf('qty'), offers.length]).toEqual([undefined, 2]);
  });

  test('a refused change goes, with its undo step, and returns if the host accepts it late', () => {
    const { shell, initial, offers } = controlled();
    shell.resize('qty', 10);
    shell.store.control(initial);
    expect([shell.widthOf('qty'), steps(shell)]).toEqual([undefined, 0]);
    shell.store.control(offers[0]);
    expect([shell.widthOf('qty'), steps(shell), offers.length]).toEqual([10, 1, 1]);
  });

  test('an altered change is one step', () => {
    const { shell, offers } = controlled();
    shell.resize('qty', 10);
    shell.store.control({ ...offers[0], theme: 'dark' });
    expect(shell.state().theme.currentTheme).toBe('dark');
    send(shell, 'undo');
    expect(shell.state()).toEqual(shell.store.defaults);
  });

  test('an equal new object changes nothing, and a change by the host passes under an open preview', () => {
    const { shell, offers } = controlled();
    send(shell, 'begin');
    shell.resize('qty', 10);
    const root = shell.store.getState();
    shell.store.control(blotter());
    expect(shell.store.getState()).toBe(root);
    shell.store.control({ ...blotter(), theme: 'dark' });
    expect(shell.widthOf('qty')).toBe(10);
    send(shell, 'cancel');
    expect([shell.widthOf('qty'), shell.state().theme.currentTheme, offers]).toEqual([undefined, 'dark', []]);
  });
});
