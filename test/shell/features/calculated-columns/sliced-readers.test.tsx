import { act, waitFor } from '@testing-library/react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { pace } from '../../../../src/base/index.ts';
import { renderShell } from '../../support/render-shell.tsx';
import { on, when } from '../../support/rules-fixture.ts';

const COUNT = 6000;
const { slice } = pace;

// Every step is a slice of its own, whatever the speed of the machine.
beforeEach(() => {
  pace.slice = 0;
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
});
afterEach(() => {
  pace.slice = slice;
  vi.unstubAllGlobals();
});

/** Renders a total over a column that counts its reads, and then changes one row. */
async function renderAndUpdate({ alert, view }) {
  const heard = [];
  let readsInTask = 0;
  let mostReads = 0;
  function valueGetter({ data }) {
    if (readsInTask === 0)
      setImmediate(() => {
        readsInTask = 0;
      });
    readsInTask++;
    mostReads = Math.max(mostReads, readsInTask);
    return data.qty;
  }
  const availableColumns = {
    kind: { field: 'kind', dataType: 'text' },
    qty: { valueGetter, dataType: 'number' },
    total: { expression: 'SUM([qty])', dataType: 'number' },
  };
  const { api, column } = await renderShell({
    data: Array.from({ length: COUNT }, (_, id) => ({ id, kind: 'a', qty: 1 })),
    onAlert: ({ message }) => heard.push(message),
    modules: { exclude: ['chart'] },
    defaultState: {
      globalEntities: { availableColumns },
      alert: { alerts: alert ? { alert: { label: 'Alert', ...alert } } : {} },
      view: {
        currentViewId: 'all',
        views: [{ id: 'all', columns: [{ id: 'total' }], alerts: alert ? ['alert'] : [], ...view }],
      },
    },
  });
  await act(() => vi.dynamicImportSettled());
  await waitFor(() => expect(column('total')[0]).toBe('6000'));
  mostReads = 0;
  await api.dataApi.updateRows([{ id: 5000, qty: 11 }]);
  return { api, heard, getMostReads: () => mostReads };
}

describe('no task reads all the rows for a column that aggregates', () => {
  test.each([
    ['its condition', { ...on('qty'), condition: when('[total] > 6005'), message: '[total]' }],
    ['its scope', { ...on('total'), message: '[total]' }],
    ['a total', { trigger: 'aggregate', condition: when('SUM([qty]) > 6005'), message: '[qty]' }],
  ])('when an alert reads it in %s', async (_, alert) => {
    const { heard, getMostReads } = await renderAndUpdate({ alert });
    await waitFor(() => expect(heard[0]).toBe('6010'));
    expect(getMostReads()).toBeLessThan(COUNT);
  });

  test('when a chart reads it', async () => {
    const charts = [{ id: 'c', type: 'bar', x: 'kind', y: [{ columnId: 'total', aggregation: 'max' }] }];
    const { api, getMostReads } = await renderAndUpdate({ view: { charts } });
    expect((await api.chartApi.getChartData('c')).series[0].values).toEqual([6010]);
    expect(getMostReads()).toBeLessThan(COUNT);
  });

  test('when it is exported', async () => {
    const { api, getMostReads } = await renderAndUpdate({});
    const file = await api.exportApi.createFile({ format: 'json' });
    expect(JSON.parse(await file.text())[0]).toEqual({ total: 6010 });
    expect(getMostReads()).toBeLessThan(COUNT);
  });
});
