import { render, waitFor } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { Adaptable } from '../../../src/index.ts';

afterEach(() => vi.restoreAllMocks());

test('a field that no row has is warned of, whatever the id of its column', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const availableColumns = {
    prise: { field: 'prise', dataType: 'number' },
    town: { field: 'address.cty', dataType: 'text' },
    street: { field: 'address.street', dataType: 'text' },
  };
  const columns = Object.keys(availableColumns).map((id) => ({ id }));
  const defaultState = {
    globalEntities: { availableColumns },
    view: { currentViewId: 'all', views: [{ id: 'all', label: 'All', columns }] },
  };
  const data = [{ id: 1, price: 2, address: { city: 'Lund', street: 'Stora' } }];
  render(
    <Adaptable.Provider
      adaptableId="fields"
      primaryKey="id"
      persistState={false}
      data={data}
      defaultState={defaultState}
    >
      <Adaptable.UI />
    </Adaptable.Provider>,
  );
  await waitFor(() => expect(warn).toHaveBeenCalled(), { timeout: 10_000 });
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringMatching(/"prise".*Did you mean "price"/),
    expect.stringMatching(/"address.cty".*Did you mean "address.city"/),
  ]);
});
