import { act, fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { click, openSection } from '../../support/doors.ts';
import { COLUMNS, stateWith } from '../../support/fixture.ts';
import { renderShell } from '../../support/render-shell.tsx';

const columns = {
  price: { ...COLUMNS.price, exportable: false },
  base: { label: 'Base', expression: '[qty]', dataType: 'number' },
  outer: { label: 'Outer', expression: '[base] + QUERY("size")', dataType: 'number' },
};
const defaultState = stateWith({ columns, entities: { namedQueries: { size: { expression: '[qty]' } } } });

async function editQuery({ api }) {
  await openSection(api, 'calculatedColumn', 'Named queries');
  await click('Edit size');
}

const editColumn = ({ api }) => act(() => api.calculatedColumnApi.showCalculatedColumnEditor('base'));

test.each([
  ['named query', editQuery],
  ['calculated column', editColumn],
])('a %s that an exportable column uses cannot come to read a locked one', async (_, edit) => {
  const shell = await renderShell({ defaultState });
  await edit(shell);
  fireEvent.change(await screen.findByDisplayValue('[qty]'), { target: { value: '[price]' } });
  await screen.findByText(/Price cannot be exported.*the column Outer uses this/);
  await click('Save');
  expect(shell.api.calculatedColumnApi.getNamedQueries().size.expression).toBe('[qty]');
  expect(shell.api.calculatedColumnApi.getCalculatedColumns().find(({ id }) => id === 'base').expression).toBe('[qty]');
});
