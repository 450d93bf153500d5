import { expect, test } from 'vitest';
import { mountShell } from '../../support/shell.tsx';

test('rows are added, updated, upserted and removed through the API', async () => {
  const {
    api: { dataApi },
    column,
  } = await mountShell();
  void dataApi.addRows([{ id: 5, price: 1 }]);
  void dataApi.updateRows([{ id: 1, price: 2 }]);
  void dataApi.upsertRows([
    { id: 5, price: 3 },
    { id: 6, price: 0 },
    { id: 6, price: 4 },
  ]);
  expect(await dataApi.removeRows([2, 3, 4])).toBe(true);
  await expect.poll(() => column('price')).toEqual(['2', '3', '4']);
  expect(dataApi.getRows()[0].desk).toBe('Rates');
  expect(await dataApi.updateRows([{ id: 99, price: 1 }])).toBe(false);
});
