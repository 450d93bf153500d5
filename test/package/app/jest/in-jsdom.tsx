import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { evaluate } from 'gridshell/expressions';
import { App } from '../App.tsx';
import { GridAlone } from '../GridAlone.tsx';

// Jest loads a module while the test waits, which takes seconds on a busy machine.
const PATIENCE = { timeout: 60_000 };
jest.setTimeout(120_000);

const values = () =>
  [...document.querySelectorAll('[role=gridcell][data-column-id=value]')].map((cell) => cell.textContent);

afterEach(() => localStorage.clear());

test.each([
  ['the README example', App],
  ['the grid alone', GridAlone],
])('%s shows its rows and sorts them', async (_, Example) => {
  render(<Example />);
  await waitFor(() => expect(values()).toEqual(['13150', '3930']), PATIENCE);
  fireEvent.click(screen.getByText('value'));
  await waitFor(() => expect(values()).toEqual(['3930', '13150']), PATIENCE);
});

test('a dialog loads on first use', async () => {
  render(<App />);
  fireEvent.click(await screen.findByRole('button', { name: 'Settings' }, PATIENCE));
  expect(await screen.findByRole('dialog', {}, PATIENCE)).toBeTruthy();
});

test('the expression editor loads on first use', async () => {
  render(<App />);
  fireEvent.click(await screen.findByRole('button', { name: 'Calculated column' }, PATIENCE));
  expect(await screen.findByRole('group', { name: 'Expression' }, PATIENCE)).toBeTruthy();
});

test('the other entry points load', () => {
  expect(evaluate('6 * 7')).toEqual({ value: 42 });
  expect(require('gridshell/files')).toHaveProperty('readTable');
  expect(require('gridshell/sql')).toHaveProperty('createRemoteData');
});
