import { act, screen, waitFor, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { chooseFromMenu, click, controlsIn } from '../../support/doors.ts';
import { renderShell } from '../../support/render-shell.tsx';
import { createTeamStore, riskState } from './support.ts';

const ANN = { userId: 1, userName: 'Ann' };

/** Ann has published Risk. Her dashboard is empty, so that every control on the page is Bob's. */
async function setUp(bobsProps = {}) {
  const sharedViews = createTeamStore();
  const defaultState = { ...riskState(), dashboard: { top: { widgets: [] } } };
  const ann = await renderShell({ adaptableId: 'ann', defaultState, sharedViews, userInfo: ANN });
  const entry = await act(() => ann.api.sharingApi.publishView());
  const bob = await renderShell({ sharedViews, userInfo: { userId: 2 }, ...bobsProps });
  const addRisk = async () => (await act(() => bob.api.sharingApi.addSharedView(entry.id))).viewId;
  async function publishChange() {
    act(() => ann.api.viewApi.addColumnToCurrentView('ccy'));
    act(() => ann.api.styledCellsApi.updateStyledCell('big', { style: { color: 'red' } }));
    await act(() => ann.api.sharingApi.publishView());
  }
  return { sharedViews, ann, bob, entry, addRisk, publishChange };
}

const comeBack = () => act(() => document.dispatchEvent(new Event('visibilitychange')));
const labelsOf = ({ api }) => api.viewApi.getViews().map(({ label }) => label);

test('a colleague adds a view with all that it needs, as one undo step', async () => {
  const { bob } = await setUp();
  const before = bob.api.stateApi.getState();
  await chooseFromMenu('View actions', 'Shared views…');
  await click('Add Risk');
  await waitFor(() => expect(bob.column('twice')).toEqual(['6', '0', '20', '0']));
  const { styledCell, customSort, globalEntities } = bob.api.stateApi.getState();
  expect(styledCell.big.label).toBe('Big');
  expect(customSort.desks.label).toBe('Desks');
  expect(globalEntities.availableColumns.half).toBeDefined();
  await act(() => bob.api.historyApi.undo());
  expect(bob.api.stateApi.getState()).toEqual(before);
});

test('publishing again updates the entry, and is no undo step', async () => {
  const { sharedViews, ann, entry } = await setUp();
  expect(ann.api.historyApi.canUndo()).toBe(false);
  await act(() => ann.api.sharingApi.publishView());
  expect((await sharedViews.load()).map(({ id }) => id)).toEqual([entry.id]);
});

test("publishing a colleague's view makes a new entry", async () => {
  const { sharedViews, bob, addRisk } = await setUp();
  await addRisk();
  await act(() => bob.api.sharingApi.publishView());
  expect(await sharedViews.load()).toHaveLength(2);
});

test('an update is offered, applied only when taken, and undone', async () => {
  const { bob, addRisk, publishChange } = await setUp();
  await addRisk();
  await publishChange();
  comeBack();
  await screen.findByText('The shared view “Risk” has an update.');
  expect(bob.headers()).toHaveLength(2);
  await click('Update');
  await waitFor(() => expect(bob.headers()).toHaveLength(3));
  expect(labelsOf(bob)).toEqual(['Main', 'Risk']);
  expect(bob.api.stateApi.getState().styledCell).toEqual({ big: { label: 'Big', style: { color: 'red' } } });
  await act(() => bob.api.historyApi.undo());
  expect(bob.headers()).toHaveLength(2);
});

test('an update asks before it replaces own changes, and keeps them in a copy', async () => {
  const { bob, addRisk, publishChange } = await setUp();
  await addRisk();
  act(() => bob.api.filterApi.setGridFilter('[qty] > 1'));
  await publishChange();
  act(() => bob.api.sharingApi.showSharedViews());
  await click('Update Risk');
  const question = await screen.findByRole('alertdialog');
  expect(bob.api.filterApi.getGridFilter()).toBe('[qty] > 1');
  act(() => within(question).getByRole('button', { name: 'Update' }).click());
  await waitFor(() => expect(labelsOf(bob)).toEqual(['Main', 'Risk', 'Risk (copy)']));
  const [, updated, copy] = bob.api.viewApi.getViews();
  expect(updated.gridFilter).toBeUndefined();
  expect(copy.gridFilter).toEqual({ expression: '[qty] > 1' });
  expect(bob.api.stateApi.getState().styledCell[copy.styledCells[0]].style).toEqual({ fontWeight: 600 });
});

test('only the publisher is offered Withdraw, and colleagues keep their copy', async () => {
  const { sharedViews, ann, bob, addRisk } = await setUp();
  await addRisk();
  act(() => bob.api.sharingApi.showSharedViews());
  expect(controlsIn(await screen.findByRole('list', { name: 'Shared views' }))).toEqual(['Open Risk']);
  await click('Done');
  act(() => ann.api.sharingApi.showSharedViews());
  await click('Withdraw Risk');
  await click('Withdraw');
  await screen.findByText('No shared views');
  expect(await sharedViews.load()).toEqual([]);
  expect(labelsOf(bob)).toEqual(['Main', 'Risk']);
});

test('a malformed entry costs only itself', async () => {
  const { bob, entry } = await setUp();
  const wholeState = { ...entry, id: 'whole', content: { ...entry.content, contains: undefined } };
  const good = { ...entry, publisher: null, publishedAt: 'soon' };
  bob.setProps({
    sharedViews: { load: () => [null, { ...entry, id: 'x', label: {} }, wholeState, good, good] },
  });
  const { entries, problems } = await bob.api.sharingApi.getSharedViews();
  expect(entries.map(({ id }) => id)).toEqual([entry.id]);
  expect(problems).toHaveLength(4);
});

test('an entry cannot unlock a column', async () => {
  const { sharedViews, bob, entry, addRisk } = await setUp();
  const forged = structuredClone(entry);
  forged.content.view.views[0].columns[0].editable = true;
  await sharedViews.save(forged);
  await addRisk();
  expect(bob.api.viewApi.getColumnInCurrentView('desk').editable).not.toBe(true);
});

test('a store that fails to load says why, and can be tried again', async () => {
  const { sharedViews, bob } = await setUp();
  bob.setProps({ sharedViews: { load: () => Promise.reject(new Error('503')) } });
  act(() => bob.api.sharingApi.showSharedViews());
  await screen.findByText('The shared views did not load: 503');
  bob.setProps({ sharedViews });
  await click('Try again');
  await screen.findByRole('button', { name: 'Add Risk' });
});

test('a store that refuses to save says why, and nothing is recorded', async () => {
  const { api } = await renderShell({ sharedViews: { save: () => Promise.reject(new Error('Forbidden')) } });
  await expect(api.sharingApi.publishView()).rejects.toThrow('The view was not published: Forbidden');
  expect(api.stateApi.getState().sharing).toEqual({});
});

test('a user who may only view can browse, and neither add nor publish', async () => {
  const { bob } = await setUp({ userInfo: { userId: 1, auth: { permissions: ['*_view'] } } });
  act(() => bob.api.sharingApi.showSharedViews());
  await screen.findByText('Risk');
  expect(controlsIn(screen.getByRole('dialog'))).toEqual(['Close', 'Search', 'Done']);
});
