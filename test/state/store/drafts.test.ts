import { expect, test, vi } from 'vitest';
import { drafts, selectCommitted } from '../../../state/index.ts';
import { ids, open } from '../support.ts';

const send = (shell, name) => shell.store.dispatch(drafts[name]());

test('drafts preview, nest, and apply as one step that is reported once', () => {
  const shell = open();
  const listener = vi.fn();
  shell.store.onChange(listener);
  send(shell, 'open');
  shell.resize('qty', 10);
  send(shell, 'open');
  shell.resize('desk', 10);
  send(shell, 'discard');
  shell.resize('price', 10);
  expect(shell.widthOf('qty')).toBe(10);
  expect(shell.widthOf('desk')).toBeUndefined();
  expect(listener).not.toHaveBeenCalled();

  send(shell, 'apply');
  expect(listener).toHaveBeenCalledTimes(1);
  shell.history.undo();
  expect(shell.state()).toBe(shell.store.defaults);
});

test.each([
  ['discard', undefined],
  ['apply', 10],
])('a change from outside is committed at once, shows in the draft, and outlasts %s', (ending, width) => {
  const shell = open();
  send(shell, 'open');
  shell.resize('qty', 10);
  shell.store.outsideDrafts(() => shell.store.transact(() => shell.newView('from-host')));
  expect(ids(selectCommitted(shell.store.getState()).view.views)).toContain('from-host');
  expect(shell.viewIds()).toContain('from-host');

  send(shell, ending);
  expect(shell.viewIds()).toContain('from-host');
  expect(shell.widthOf('qty')).toBe(width);
});

test('a change from outside to a view that only the draft has goes into the draft', () => {
  const shell = open();
  send(shell, 'open');
  shell.newView('unfinished');
  shell.store.outsideDrafts(() => shell.updateView({ viewId: 'unfinished', changes: { label: 'Named' } }));
  expect(shell.view('unfinished').label).toBe('Named');
  send(shell, 'discard');
  expect(shell.state()).toBe(shell.store.defaults);
});
