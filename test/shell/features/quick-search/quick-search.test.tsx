import { act, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { refs, stateWith } from '../../support/fixture.ts';
import { renderShell } from '../../support/render-shell.tsx';

const LOADING = { timeout: 10_000 };
const DESKS = ['Malmö FX', 'MALMO', 'Malmo\u0308', 'Oslo'];

async function searchFor(text) {
  const shell = await renderShell({
    data: DESKS.map((desk, id) => ({ id, desk })),
    defaultState: stateWith({ view: { columns: refs('desk') } }),
  });
  const search = shell.api.quickSearchApi;
  act(() => search.setSearchText(text));
  return { ...shell, search };
}

test.each(['malmo', 'MALMÖ'])('%s marks its matches, whatever their accents', async (text) => {
  const { container } = await searchFor(text);
  const marks = [...container.querySelectorAll('mark')].map((mark) => mark.textContent);
  expect(marks).toEqual(['Malmö', 'MALMO', 'Malmo\u0308']);
});

test('the count ignores accents', async () => {
  const { search } = await searchFor('malmo');
  await waitFor(() => expect(search.getMatchCount()).toBe(3), LOADING);
});

test('hiding rows ignores accents', async () => {
  const { search, column } = await searchFor('malmo');
  act(() => search.setFilterRows(true));
  expect(column('desk')).toEqual(DESKS.slice(0, 3));
});

test.each([
  ['setHighlightTextStyle', 'mark'],
  ['setHighlightCellStyle', '.gs-found'],
  ['setActiveTextStyle', '.gs-found-active mark'],
  ['setActiveCellStyle', '.gs-found-active'],
])('%s styles %s', async (method, selector) => {
  const { search, container } = await searchFor('oslo');
  act(() => search[method]({ color: 'teal' }));
  await waitFor(() => expect(search.getMatchCount()).toBe(1), LOADING);
  act(() => search.goToPreviousMatch());
  expect(container.querySelector(selector).style.color).toBe('teal');
});
