// For tests in jsdom.
import { render, waitFor } from '@testing-library/react';
import { Adaptable } from 'gridshell';
import { expect } from 'vitest';
import { refs, stateWith } from '../../support/fixture.ts';

/** Renders a shell whose view has only these columns, all editable. */
export async function renderShell(columnIds, props) {
  let context;
  const defaultState = stateWith({
    entities: { columnDefaults: { editable: true } },
    view: { columns: refs(...columnIds) },
  });
  render(
    <Adaptable.Provider
      adaptableId="test"
      primaryKey="id"
      locale="en-US"
      defaultState={defaultState}
      persistState={false}
      onReady={(ready) => (context = ready)}
      {...props}
    >
      <Adaptable.UI />
    </Adaptable.Provider>,
  );
  await waitFor(() => expect(context).toBeDefined());
  const { adaptableApi: api, infiniteApi, dataSourceApi } = context;
  return { api, infiniteApi, dataSourceApi, row: (id) => api.gridApi.getRowDataByPrimaryKey(id) };
}
