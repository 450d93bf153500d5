import { act, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { renderApi } from '../../support/render-shell.tsx';

test('showBulkEditDialog opens the dialog', async () => {
  const api = await renderApi();
  act(() => api.rangeApi.showBulkEditDialog());
  expect(await screen.findByRole('dialog', { name: 'Change selected cells' })).toBeDefined();
});
