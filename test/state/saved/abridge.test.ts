import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exportState, importJson } from '../../../state/index.ts';
import { open } from '../support.ts';

/** Defaults that are too large to be saved whole. */
function wideDefaults(count = 60, padding = 350): any {
  const ids = Array.from({ length: count }, (_, index) => `c${index}`);
  const define = (id) => [id, { field: id, dataType: 'number', label: id.padEnd(padding, '.') }];
  return {
    globalEntities: { availableColumns: Object.fromEntries(ids.map(define)) },
    dashboard: { top: { widgets: [{ id: 'view', type: 'view' }] } },
    view: {
      currentViewId: 'main',
      views: ['main', 'other', 'spare'].map((id) => ({ id, columns: [{ id: 'c0' }, { id: 'c1' }] })),
    },
  };
}

function saveChanges(defaults) {
  const shell = open(defaults);
  shell.resize('c0', 77);
  shell.deleteView('spare');
  shell.setEntity({ kind: 'availableColumns', id: 'c1', value: { field: 'c1', dataType: 'text' } });
  return { state: shell.state(), json: exportState(shell.state(), shell.store.defaults) };
}

function load(json, defaults) {
  const { store } = open(defaults);
  return importJson(json, store.defaults, store.defaults);
}

test('a save holds 2.6 MB of defaults once', () => {
  const defaults = wideDefaults(2600, 950);
  const saved = JSON.stringify(JSON.parse(saveChanges(defaults).json));
  expect(saved.length).toBeLessThan(JSON.stringify(defaults).length * 1.05);
});

// Users hold files like this one. It is never edited: a later format adds a fixture of its own.
const fixture = readFileSync(new URL('../fixtures/format-2.json', import.meta.url), 'utf8');

test('format 2 loads whole, and is written back the same', () => {
  const { state, json } = saveChanges(wideDefaults());
  expect(load(fixture, wideDefaults())).toEqual({ contains: 'state', state, problems: [] });
  expect(JSON.parse(json)).toMatchObject(JSON.parse(fixture));
});

test("a later release changes what the user left alone, and nothing of the user's", () => {
  const next = wideDefaults();
  next.globalEntities.availableColumns.c1.dataType = 'date';
  next.globalEntities.availableColumns.c2.label = 'Renamed';
  delete next.globalEntities.availableColumns.c3;
  next.view.views.forEach((view) => view.columns.push({ id: 'c2' }));

  const { globalEntities, view } = load(fixture, next).state;
  expect(globalEntities.availableColumns.c1.dataType).toBe('text');
  expect(globalEntities.availableColumns.c2.label).toBe('Renamed');
  expect(globalEntities.availableColumns.c3).toBeUndefined();
  expect(view.views).toEqual([
    { id: 'main', columns: [{ id: 'c0', width: 77 }, { id: 'c1' }, { id: 'c2' }] },
    next.view.views[1],
  ]);
});

test('an edit that a server makes to the saved state counts as a change, and a new order of keys does not', () => {
  const saved = JSON.parse(fixture);
  const columns = saved.globalEntities.availableColumns;
  columns.c4.label = 'Edited';
  columns.c5 = Object.fromEntries(Object.entries(columns.c5).reverse());
  const next = wideDefaults();
  next.globalEntities.availableColumns.c5.label = 'Shipped';

  const { availableColumns } = load(JSON.stringify(saved), next).state.globalEntities;
  expect(availableColumns.c4.label).toBe('Edited');
  expect(availableColumns.c5.label).toBe('Shipped');
});
