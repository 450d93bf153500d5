import { act, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { renderShell } from '../editing/support.tsx';

async function selectPrices(...prices) {
  const shell = await renderShell(['price'], { data: prices.map((price, id) => ({ id, price })) });
  await act(async () => shell.infiniteApi.cellSelectionApi.selectColumn('price'));
  return shell;
}

test('amounts that cancel sum to zero', async () => {
  const { api } = await selectPrices(0.1, 0.2, -0.3);
  expect((await api.rangeApi.getSummary()).sum).toBe(0);
});

test('exact numbers are summarised with every digit', async () => {
  await selectPrices(12345678901234567891n, 12345678901234567890n);
  const { textContent } = await screen.findByRole('group', { name: 'Selection summary' });
  expect(textContent).toContain('Sum 24,691,357,802,469,135,781');
  expect(textContent).toContain('Min 12,345,678,901,234,567,890');
  expect(textContent).toContain('Max 12,345,678,901,234,567,891');
});
