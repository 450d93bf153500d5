import { fireEvent, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { pace } from '../../../src/base/index.ts';
import { stateWith } from '../support/fixture.ts';
import { renderShell } from '../support/render-shell.tsx';

const renderControlled = (state, props) => renderShell({ defaultState: undefined, state, ...props });

test("a host's new state does not draw the old view again first", async () => {
  const valueGetter = vi.fn(() => 'old');
  const columns = { old: { valueGetter, dataType: 'text' } };
  const stateShowing = (id) => stateWith({ columns, view: { columns: [{ id }] } });
  const shell = await renderControlled(stateShowing('old'));
  valueGetter.mockClear();
  shell.setProps({ state: stateShowing('id') });
  expect(shell.column('id')[0]).toBe('1');
  expect(valueGetter).not.toHaveBeenCalled();
});

test('other props that come with a new state take effect', async () => {
  const shell = await renderControlled(stateWith());
  shell.setProps({ state: stateWith(), data: [{ id: 9 }] });
  expect(shell.column('id')).toEqual(['9']);
});

test("a host's render with the same state draws its widgets again", async () => {
  let text = 'before';
  const dashboard = {
    top: { widgets: [{ id: 'w', type: 'custom-content', value: () => `Widget ${text}` }] },
  };
  const shell = await renderControlled(stateWith({ dashboard }));
  const state = stateWith({ dashboard });
  shell.setProps({ state });
  text = 'after';
  shell.setProps({ state });
  expect(screen.queryByText('Widget after')).not.toBeNull();
});

test("a dismissed notice stays away while the host's state has the same problems", async () => {
  const stateIn = (theme) => stateWith({ theme, grid: { rowHeight: 'tall' } });
  const shell = await renderControlled(stateIn('light'));
  fireEvent.click(screen.getByLabelText('Dismiss'));
  shell.setProps({ state: stateIn('dark') });
  expect(screen.queryByText(/grid\.rowHeight/)).toBeNull();
});

test('the count of many rows follows their first paint', async () => {
  const data = Array.from({ length: pace.smallData + 1 }, (_, id) => ({ id }));
  await renderShell({ data });
  expect(await screen.findByText(`${data.length.toLocaleString('en-US')} rows`)).toBeDefined();
});
