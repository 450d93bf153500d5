import { act, render } from '@testing-library/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { DataSource, InfiniteTable } from '../../../../src/grid/index.ts';
import { deferred, tradeColumns, trades } from '../../support.tsx';

function renderSource(child, props) {
  const onReady = vi.fn();
  const { container } = render(
    <StrictMode>
      <DataSource primaryKey="id" data={trades} onReady={onReady} {...props}>
        {child}
      </DataSource>
    </StrictMode>,
  );
  return { container, api: onReady.mock.lastCall[0] };
}

const listNames = ({ dataArray }) => dataArray.map(({ data }) => data.name).join();
const onlyFx = ({ data }) => data.desk === 'FX';

test('gets the displayed rows, and follows writes', async () => {
  const { container, api } = renderSource(listNames, { filterFunction: onlyFx });
  expect(container.textContent).toBe('Cable,Fiber');
  await act(() => api.updateData({ id: 2, name: 'Loonie' }));
  expect(container.textContent).toBe('Loonie,Fiber');
});

test('gets the rows on a server', () => {
  const source = (
    <DataSource primaryKey="id" data={trades} filterFunction={onlyFx}>
      {listNames}
    </DataSource>
  );
  expect(renderToString(source)).toBe('Cable,Fiber');
});

test('hears when loading ends, and gets the counts', async () => {
  const reply = deferred();
  const child = (state) => (state.loading ? 'Loading' : `${state.filteredCount} of ${state.unfilteredCount}`);
  const { container } = renderSource(child, { data: reply.promise, filterFunction: onlyFx });
  expect(container.textContent).toBe('Loading');
  await act(async () => reply.resolve(trades));
  expect(container.textContent).toBe('2 of 5');
});

test('gets the pivot columns', () => {
  const aggregationReducers = { qty: { field: 'qty', reducer: 'sum' } };
  const child = ({ pivotColumns }) => Object.keys(pivotColumns).join();
  const { container } = renderSource(child, { pivotBy: [{ field: 'ccy' }], aggregationReducers });
  expect(container.textContent).toContain('qty:["EUR"],qty:["USD"]');
});

test('is not called for a write that changes nothing which it has read', async () => {
  const child = vi.fn(({ loading }) => !loading && <InfiniteTable columns={tradeColumns} />);
  const { api } = renderSource(child);
  child.mockClear();
  await act(() => api.updateData({ id: 2, qty: 4 }));
  expect(child).not.toHaveBeenCalled();
});

test('may read the rows and render a grid that is sorted by an inline getter', () => {
  const child = ({ dataArray }) => (
    <>
      <output>{dataArray[0].data.name}</output>
      <InfiniteTable columns={{ size: { valueGetter: ({ data }) => data.qty } }} />
    </>
  );
  const { container } = renderSource(child, { defaultSortInfo: { id: 'size', dir: 1 } });
  expect(container.querySelector('output').textContent).toBe('Cable');
});
