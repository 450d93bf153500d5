import { act, render } from '@testing-library/react';
import { Adaptable, useAdaptableApi } from 'gridshell';
import { expect, test } from 'vitest';
import { deferred } from '../../../grid/support.tsx';
import { stateWith } from '../../support/fixture.ts';
import { renderShell } from '../../support/render-shell.tsx';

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

test('a row that is upserted while `data` is still undefined joins the rows when they arrive', async () => {
  const { api, setProps } = await renderShell({ data: undefined, batchOperationDelay: 0 });
  const written = api.dataApi.upsertRows([{ id: 9, price: 3 }]);
  expect(api.dataApi.getRows()).toEqual([]);
  setProps({ data: [{ id: 1, price: 1 }] });
  expect(await act(() => written)).toBe(true);
  expect(api.dataApi.getRows().map(({ id }) => id)).toEqual([1, 9]);
});
