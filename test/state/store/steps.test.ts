import { afterEach, expect, test, vi } from 'vitest';
import { actions, coalesce } from '../../../state/index.ts';
import { open } from '../support.ts';

afterEach(() => vi.useRealTimers());

test('undo and redo walk the changes, and a new change ends redo', () => {
  const shell = open();
  [10, 20, 20].forEach((width) => shell.resize('qty', width));
  shell.history.undo();
  expect(shell.widthOf('qty')).toBe(10);
  shell.history.undo();
  shell.history.undo();
  expect(shell.state()).toBe(shell.store.defaults);
  shell.history.redo();
  expect(shell.widthOf('qty')).toBe(10);
  shell.resize('desk', 5);
  expect(shell.history.canRedo()).toBe(false);
});

test('the history holds 100 steps', () => {
  const shell = open();
  for (let width = 1; width <= 120; width++) shell.resize('qty', width);
  while (shell.history.canUndo()) shell.history.undo();
  expect(shell.widthOf('qty')).toBe(20);
});

test('a transaction is one step, and is reported once', () => {
  const shell = open();
  const listener = vi.fn();
  shell.store.onChange(listener);
  shell.store.transact(() => {
    shell.resize('qty', 10);
    shell.store.transact(() => shell.resize('desk', 10));
  });
  expect(listener).toHaveBeenCalledTimes(1);
  shell.history.undo();
  expect(shell.state()).toBe(shell.store.defaults);
});

test('a transaction applies nothing if a part is refused', () => {
  const shell = open();
  const change = () => {
    shell.resize('qty', 10);
    shell.deleteView('nope');
  };
  expect(() => shell.store.transact(change)).toThrow('nope');
  expect(shell.state()).toBe(shell.store.defaults);
});

test('typing is one step until the user pauses', () => {
  vi.useFakeTimers();
  const shell = open();
  const type = (searchText) =>
    shell.store.dispatch(coalesce(actions.updateQuickSearch({ searchText }), 'search'));
  ['e', 'eu', 'eur'].forEach(type);
  vi.advanceTimersByTime(2000);
  ['euro', 'euros'].forEach(type);
  shell.history.undo();
  expect(shell.state().quickSearch.searchText).toBe('eur');
  shell.history.undo();
  expect(shell.state()).toBe(shell.store.defaults);
});

test('a listener that changes the state makes a step of its own, after the one that it answers', () => {
  const shell = open();
  shell.store.onChange(() => shell.setTheme('dark'));
  const themes = [];
  shell.store.onChange((state) => themes.push(state.theme.currentTheme));
  shell.resize('qty', 10);
  expect(themes).toEqual(['dark']);
  expect(shell.history.canUndo()).toBe(true);
});
