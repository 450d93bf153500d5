import {
  createImmutableStateInvariantMiddleware,
  createSerializableStateInvariantMiddleware,
} from '@reduxjs/toolkit';
import { createElement, memo } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { actions, drafts } from '../../../state/index.ts';
import { SECTIONS } from '../../../state/sections/index.ts';
import { blotter, open, renderPrice } from '../support.ts';

afterEach(() => vi.restoreAllMocks());

function withHostValues() {
  const defaults = blotter();
  const node = createElement('b', { style: { color: 'red' } });
  const Editor = memo(() => null);
  const loop: any = { since: new Date(0), size: 1n };
  loop.self = loop;
  defaults.dashboard = {
    top: {
      widgets: [
        { id: 'note', type: 'info', value: node },
        { id: 'other', type: 'noop', value: loop },
      ],
    },
  };
  defaults.globalEntities.availableColumns.qty.components = { Editor };
  return { defaults, node, Editor, loop };
}

test("the store and its actions pass Redux Toolkit's serializability and immutability checks", () => {
  const error = vi.spyOn(console, 'error');
  const middleware = [
    createImmutableStateInvariantMiddleware({ warnAfter: Infinity }),
    createSerializableStateInvariantMiddleware({ warnAfter: Infinity }),
  ];
  const shell = open(withHostValues().defaults, { middleware });
  shell.updateColumns({ changes: { desk: { renderValue: () => 'x' } } });
  shell.store.dispatch(drafts.open());
  shell.cloneView({ id: 'copy', label: 'Copy' });
  shell.store.dispatch(drafts.apply());
  shell.history.undo();
  shell.replaceState(withHostValues().defaults);
  shell.store.control(withHostValues().defaults);
  expect(error).not.toHaveBeenCalled();
  expect(JSON.parse(JSON.stringify(shell.store.getState()))).toEqual(shell.store.getState());
});

test("the host's values come back as they are, and neither they nor the state that it reads are frozen", () => {
  const { defaults, node, Editor, loop } = withHostValues();
  const shell = open(defaults);
  shell.resize('qty', 10);
  const { dashboard, globalEntities } = shell.state();
  expect(dashboard.top.widgets[0].value).toBe(node);
  expect(dashboard.top.widgets[1].value.since).toBe(loop.since);
  expect(globalEntities.availableColumns.qty.components.Editor).toBe(Editor);
  expect(globalEntities.availableColumns.price.renderValue).toBe(renderPrice);
  expect([loop, Editor, renderPrice, shell.state(), shell.view().columns].filter(Object.isFrozen)).toEqual(
    [],
  );
});

test('what an action leaves alone keeps its identity for readers', () => {
  const shell = open();
  const before = shell.state();
  shell.resize('qty', 10);
  expect(shell.state()).toBe(shell.state());
  expect(shell.state().globalEntities).toBe(before.globalEntities);
  expect(shell.view().columns[0]).toBe(before.view.views[0].columns[0]);
});

test('an action that changes nothing leaves the store as it is', () => {
  const shell = open();
  const before = shell.store.getState();
  shell.replaceView(blotter().view.views[0]);
  expect(shell.store.getState()).toBe(before);
});

test('each action is named by its slice, and no two sections use one name', () => {
  const creators = Object.values(SECTIONS).flatMap((section) => Object.entries<any>(section.actions));
  for (const [name, creator] of creators) {
    expect(creator.type).toMatch(new RegExp(`^\\w+/${name}$`));
    expect(actions[name]).toBe(creator);
  }
});

test('a listener that throws is reported, and does not stop the others', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const shell = open();
  const listener = vi.fn();
  shell.store.onChange(() => {
    throw new Error('Oops');
  });
  shell.store.onChange(listener);
  shell.resize('qty', 10);
  expect(listener).toHaveBeenCalledTimes(1);
  expect(error).toHaveBeenCalledTimes(1);
});
