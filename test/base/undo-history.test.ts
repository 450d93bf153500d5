import { expect, test } from 'vitest';
import { UndoHistory } from '../../src/base/index.ts';

function createHistory() {
  const history = new UndoHistory();
  const log = [];
  const step = (kind, name, more = {}) => ({
    kind,
    undo() {
      log.push(`undo ${name}`);
    },
    redo() {
      log.push(`redo ${name}`);
    },
    ...more,
  });
  return { history, log, step };
}

test('steps of every kind are walked in order, at once', () => {
  const { history, log, step } = createHistory();
  history.record(step('sort', 'a'));
  history.record(step('edit', 'b'));
  history.undo();
  history.undo();
  history.redo();
  expect(log).toEqual(['undo b', 'undo a', 'redo a']);
});

test('a kind is walked apart from the others, and a new step ends only its own redo', () => {
  const { history, log, step } = createHistory();
  history.record(step('sort', 'a'));
  history.record(step('edit', 'b'));
  history.undo('sort');
  expect(log).toEqual(['undo a']);
  history.record(step('edit', 'c'));
  expect(history.canRedo('sort')).toBe(true);
  history.record(step('sort', 'd'));
  expect(history.canRedo()).toBe(false);
});

test('an undo waits for the work before it', async () => {
  const { history, log, step } = createHistory();
  history.record(step('sort', 'a'));
  let finish;
  const stored = new Promise((resolve) => (finish = resolve));
  history.enqueue('edit', () => stored.then(() => history.record(step('edit', 'paste'))));
  const undone = history.undo();
  expect(log).toEqual([]);
  finish();
  await undone;
  expect(log).toEqual(['undo paste']);
});

test('a step that succeeds in part can be redone in that part, and undone again in the other', async () => {
  const { history, log, step } = createHistory();
  const outcome = { done: step('edit', 'first'), remaining: step('edit', 'second'), result: 'partly' };
  history.record(step('edit', 'both', { undo: async () => outcome }));
  expect(await history.undo()).toBe('partly');
  history.undo();
  history.redo();
  history.redo();
  expect(log).toEqual(['undo second', 'redo second', 'redo first']);
});

test('a step that fails stays, and does not block the history', async () => {
  const { history, step } = createHistory();
  history.record(step('edit', 'a', { undo: () => Promise.reject(new Error('Offline')) }));
  await expect(history.undo()).rejects.toThrow('Offline');
  expect(history.canUndo()).toBe(true);
  expect(await history.enqueue('edit', async () => 'ran')).toBe('ran');
});

test('a step that would do nothing is passed over', () => {
  const { history, log, step } = createHistory();
  history.record(step('sort', 'a'));
  history.record(step('sort', 'refused', { canUndo: () => false }));
  history.undo();
  expect(log).toEqual(['undo a']);
});

test('heavy steps push out the oldest of their own kind only', () => {
  const { history, log, step } = createHistory();
  history.record(step('sort', 'a'));
  for (const name of ['b', 'c', 'd']) history.record(step('edit', name, { weight: 400_000 }));
  while (history.canUndo()) history.undo();
  expect(log).toEqual(['undo d', 'undo c', 'undo a']);
});
