import { act, render } from '@testing-library/react';
import { Adaptable, useAdaptableApi } from 'gridshell';
import { expect, test } from 'vitest';
import { deferred } from '../../../grid/support.tsx';
import { stateWith } from '../../support/fixture.ts';

test('rows that are upserted while the first data loads are judged against that data', async () => {
  const loading = deferred();
  let api;
  function Feed() {
    api = useAdaptableApi();
    return null;
  }
  render(
    <Adaptable.Provider
      adaptableId="test"
      primaryKey="id"
      data={loading.promise}
      defaultState={stateWith()}
      persistState={false}
    >
      <Feed />
      <Adaptable.UI />
    </Adaptable.Provider>,
  );
  const written = api.dataApi.upsertRows([
    { id: 1, price: 2 },
    { id: 9, price: 3 },
  ]);
  await act(async () => loading.resolve([{ id: 1, price: 1, desk: 'FX' }]));
  expect(await act(() => written)).toBe(true);
  expect(api.dataApi.getRows()).toEqual([
    { id: 1, price: 2, desk: 'FX' },
    { id: 9, price: 3 },
  ]);
});
