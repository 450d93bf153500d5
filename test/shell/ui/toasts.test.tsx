import { act, fireEvent, screen, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { renderShell } from '../support/render-shell.tsx';

test('a dismissed toast gives the focus back to where it came from', async () => {
  const { container } = await renderShell({
    onCellClick() {
      throw new Error('The desk is closed.');
    },
  });
  fireEvent.click(container.querySelector('[role="gridcell"]'));
  const toast = (await screen.findByText(/The desk is closed/)).closest('.gs-toast-stack');
  const search = screen.getByLabelText('Quick search', { selector: 'input' });
  const dismiss = within(toast).getByRole('button');
  act(() => search.focus());
  act(() => dismiss.focus());
  fireEvent.click(dismiss);
  expect(document.activeElement).toBe(search);
});
