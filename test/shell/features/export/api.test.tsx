import { act, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { renderApi } from '../../support/render-shell.tsx';

test('showExportDialog opens the dialog', async () => {
  const api = await renderApi();
  act(() => api.exportApi.showExportDialog());
  expect(await screen.findByRole('dialog', { name: /Export/ })).toBeDefined();
});
