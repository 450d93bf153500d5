import { expect, test } from 'vitest';
import { drafts } from '../../../state/index.ts';
import { blotter, open } from '../support.ts';

function openControlled() {
  const initial = blotter();
  const shell = open(initial);
  const offers = [];
  shell.store.onChange((state) => offers.push(state));
  return { shell, initial, offers };
}

test('an accepted change stays, and can be undone', () => {
  const { shell, offers } = openControlled();
  shell.resize('qty', 10);
  shell.store.control(offers[0]);
  expect(shell.state()).toBe(offers[0]);
  shell.history.undo();
  shell.store.control(offers[1]);
  expect(shell.widthOf('qty')).toBeUndefined();
  expect(offers).toHaveLength(2);
});

test('a refused change goes, with its undo step, and returns if the host accepts it late', () => {
  const { shell, initial, offers } = openControlled();
  shell.resize('qty', 10);
  shell.store.control(initial);
  expect(shell.widthOf('qty')).toBeUndefined();
  expect(shell.history.canUndo()).toBe(false);

  shell.store.control(offers[0]);
  expect(shell.widthOf('qty')).toBe(10);
  expect(shell.history.canUndo()).toBe(true);
  expect(offers).toHaveLength(1);
});

test('an altered change is one step', () => {
  const { shell, offers } = openControlled();
  shell.resize('qty', 10);
  shell.store.control({ ...offers[0], theme: 'dark' });
  expect(shell.state().theme.currentTheme).toBe('dark');
  shell.history.undo();
  expect(shell.state()).toEqual(shell.store.defaults);
});

test('an equal new object changes nothing, and a change by the host passes under an open preview', () => {
  const { shell, offers } = openControlled();
  shell.store.dispatch(drafts.open());
  shell.resize('qty', 10);
  const root = shell.store.getState();
  shell.store.control(blotter());
  expect(shell.store.getState()).toBe(root);

  shell.store.control({ ...blotter(), theme: 'dark' });
  expect(shell.widthOf('qty')).toBe(10);
  shell.store.dispatch(drafts.discard());
  expect(shell.widthOf('qty')).toBeUndefined();
  expect(shell.state().theme.currentTheme).toBe('dark');
  expect(offers).toEqual([]);
});
