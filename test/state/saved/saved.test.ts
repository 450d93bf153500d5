import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  createPersistence,
  exportState,
  exportView,
  getStateDiff,
  importJson,
  MAX_STATE_SIZE,
} from '../../../state/index.ts';
import { blotter, open, renderPrice } from '../support.ts';

// Users hold files like this one. It is never edited: a later format adds a fixture of its own.
const text = readFileSync(new URL('../fixtures/format-1.json', import.meta.url), 'utf8');
const { version: _version, revisions: _revisions, defaults: oldDefaults, ...savedState } = JSON.parse(text);

function importInto(shell, json) {
  const result = importJson(json, shell.state(), shell.store.defaults);
  shell.replaceState(result.state);
  return result;
}

/** The sections that the fixture is older than. They open empty. */
const LATER_SECTIONS = { cellNotes: {}, sharing: {} };

test('format 1 loads whole, and is written back the same', () => {
  const shell = open(oldDefaults);
  const persistence = createPersistence(shell.store, { adaptableId: 'fixture', loadState: () => text });
  persistence.start();
  persistence.stop();
  expect(persistence.getStatus().problems).toEqual([]);
  expect(shell.state()).toEqual({ ...savedState, ...LATER_SECTIONS });
  expect(shell.resolved('pivot').columnSorting).toHaveLength(1);
  expect(JSON.parse(exportState(shell.state(), shell.store.defaults))).toEqual({
    ...savedState,
    ...LATER_SECTIONS,
    version: 1,
    defaults: { ...oldDefaults, ...LATER_SECTIONS },
  });
});

test('a view is exported with what it needs, through expressions too, and nothing else', () => {
  const file = JSON.parse(exportView(open(savedState).state(), 'mine'));
  expect(Object.keys(file.globalEntities.availableColumns).sort()).toEqual([
    'desk',
    'double',
    'price',
    'ticks',
    'traded',
  ]);
  expect(file.globalEntities).toMatchObject({
    namedQueries: { dear: {} },
    columnTypeDefaults: { money: {} },
  });
  expect(Object.keys(file.styledCell)).toEqual(['money', 'scale']);
  expect(Object.keys(file.alert.alerts)).toEqual(['limit']);

  const shell = open();
  expect(importInto(shell, JSON.stringify(file))).toMatchObject({ contains: 'view', problems: [] });
  expect(shell.view()).toEqual(savedState.view.views[1]);
  expect(shell.resolved().columnsById).toMatchObject({
    double: { isPrivate: false },
    price: { renderValue: renderPrice },
  });
});

test('an imported view whose ids clash changes nothing that was there', () => {
  const theirs = blotter();
  theirs.globalEntities.availableColumns.total.expression = '[price] + 1';
  theirs.styledCell.big.style.color = 'blue';
  Object.assign(theirs.view.views[0], { columns: [{ id: 'total' }], styledCells: ['big'] });
  const file = exportView(open(theirs).state(), 'main');

  const shell = open();
  importInto(shell, file);
  importInto(shell, file);
  expect(shell.view()).toMatchObject({ label: 'main (3)', styledCells: ['big-2'] });
  expect(shell.resolved().columns[0].expression).toBe('[price] + 1');
  expect(shell.state().globalEntities).toEqual(blotter().globalEntities);
  expect(Object.values(shell.state().styledCell).map(({ style }) => style.color)).toEqual(['red', 'blue']);
  expect(shell.view('main')).toEqual(blotter().view.views[0]);
});

test.each([
  ['not valid JSON', 'hello'],
  ['view.views: Expected', '{"name":"other"}'],
  ['format 9', '{"version":9}'],
  ['contains: Expected', '{"version":1,"contains":"View","view":{"views":[{"id":"a","columns":[]}]}}'],
  ['view.views[0].columns', '{"version":1,"contains":"view","view":{"views":[{"id":"a","columns":1}]}}'],
  ['10,000,000', ' '.repeat(MAX_STATE_SIZE + 1)],
])('an import is refused with "%s"', (message, json) => {
  expect(() => importInto(open(), json)).toThrow(message);
});

test('the diff lists the changes from the defaults, and a reset empties it', () => {
  const shell = open();
  shell.resize('qty', 70);
  shell.deleteRule({ kind: 'styledCell', id: 'big' });
  shell.setActiveView('pivot');
  expect(getStateDiff(shell.store.defaults, shell.state())).toEqual([
    { op: 'replace', path: ['view', 'currentViewId'], value: 'pivot' },
    { op: 'add', path: ['view', 'views', '0', 'columns', '2', 'width'], value: 70 },
    { op: 'remove', path: ['styledCell', 'big'] },
  ]);
  shell.replaceState(shell.store.defaults);
  expect(getStateDiff(shell.store.defaults, shell.state())).toEqual([]);
});
