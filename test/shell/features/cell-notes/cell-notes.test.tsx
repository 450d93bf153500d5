import { act, render, screen, waitFor } from '@testing-library/react';
import { Adaptable } from 'gridshell';
import { expect, test } from 'vitest';
import { refs, stateWith, TRADES } from '../../support/fixture.ts';

const noteOn = (primaryKey) => ({ primaryKey, columnId: 'desk' });

async function mountShell(props = {}) {
  let api;
  const { unmount } = render(
    <Adaptable.Provider
      adaptableId="notes"
      primaryKey="id"
      data={TRADES}
      defaultState={stateWith({ view: { columns: refs('id', 'desk') } })}
      persistState={false}
      onReady={({ adaptableApi }) => (api = adaptableApi)}
      {...props}
    >
      <Adaptable.UI />
    </Adaptable.Provider>,
  );
  await waitFor(() => expect(api).toBeDefined());
  const setNote = (primaryKey, text) => act(() => api.cellNotesApi.setNote(noteOn(primaryKey), text));
  return { api, setNote, unmount };
}

const idOfMarkedRow = () =>
  screen.getByRole('img', { name: /^Note:/ }).closest('[role="row"]').textContent[0];

test('a note follows its row through a sort', async () => {
  const columnSorting = [{ columnId: 'id', direction: 'desc' }];
  const { setNote } = await mountShell({
    defaultState: stateWith({ view: { columns: refs('id', 'desk'), columnSorting } }),
  });
  setNote(1, 'Late');
  expect(idOfMarkedRow()).toBe('1');
});

test('a note is undone and redone', async () => {
  const { api, setNote } = await mountShell();
  setNote(2, 'Late');
  await act(() => api.historyApi.undo());
  expect(api.cellNotesApi.getNote(noteOn(2))).toBeUndefined();
  await act(() => api.historyApi.redo());
  expect(api.cellNotesApi.getNote(noteOn(2))).toBe('Late');
});

test('the quick search finds a note', async () => {
  const { api, setNote } = await mountShell();
  setNote(3, 'Disputed');
  await act(async () => api.quickSearchApi.setSearchText('disp'));
  await act(async () => api.quickSearchApi.setFilterRows(true));
  expect(screen.getAllByRole('gridcell').map((cell) => cell.textContent)).toEqual(['3', 'Rates']);
});

test('the notes of two tabs on one column are saved and merged', async () => {
  let stored;
  const store = { loadState: () => stored, persistState: ({ state }) => (stored = JSON.stringify(state)) };
  const first = await mountShell(store);
  const second = await mountShell(store);
  first.setNote(1, 'From the first tab');
  second.setNote(2, 'From the second tab');
  first.unmount();
  second.unmount();
  await waitFor(() => expect(stored).toContain('From the second tab'));

  const { api } = await mountShell(store);
  expect(api.stateApi.getState().cellNotes).toEqual({
    desk: { 1: 'From the first tab', 2: 'From the second tab' },
  });
});

test('a note past the limit is refused, and the old one stays', async () => {
  const { api, setNote } = await mountShell();
  setNote(1, 'Short');
  expect(() => api.cellNotesApi.setNote(noteOn(1), 'x'.repeat(10_001))).toThrow('10000 characters');
  expect(api.cellNotesApi.getNote(noteOn(1))).toBe('Short');
});

test('showNoteDialog opens the note of a cell', async () => {
  const { api, setNote } = await mountShell();
  setNote(2, 'Late');
  act(() => api.cellNotesApi.showNoteDialog(noteOn(2)));
  expect((await screen.findByRole('textbox', { name: 'Note' })).value).toBe('Late');
});
