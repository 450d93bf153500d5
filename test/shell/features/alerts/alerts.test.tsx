import { act, waitFor } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { refs, TRADES } from '../../support/fixture.ts';
import { renderShell } from '../../support/render-shell.tsx';
import { on, when, withRules } from '../../support/rules-fixture.ts';

const SLOW = { timeout: 4000 };

async function renderAlerts(rules, props) {
  const heard = [];
  const shell = await renderShell({ ...withRules(rules), onAlert: (alert) => heard.push(alert), ...props });
  // The code that runs alerts loads on first use.
  await act(() => import('../../../../src/shell/features/alerts/runner.ts'));
  const messages = () => heard.map(({ message }) => message);
  return {
    ...shell,
    heard,
    update: (...rows) => act(() => shell.api.dataApi.updateRows(rows)),
    expectMessages: (...expected) => waitFor(() => expect(messages()).toEqual(expected), SLOW),
  };
}

describe('values in messages', () => {
  const basisPoints = { ...on('price'), format: { cellFormatType: 'number', multiplyBy: 0.01, suffix: '%' } };
  const styledCells = { basisPoints };

  test("a change is described in the column's format", async () => {
    const { update, expectMessages } = await renderAlerts({ styledCells, alerts: { moved: on('price') } });
    await update({ id: 1, price: 75 });
    await expectMessages('Row 1: Price went from 0.1% to 0.75%.');
  });

  test('a column in brackets has its format, and a date is not a count of milliseconds', async () => {
    const alerts = { moved: { message: '[price] on [traded]' } };
    const { update, expectMessages } = await renderAlerts({ styledCells, alerts });
    await update({ id: 1, price: 75, traded: new Date(2024, 2, 5).getTime() });
    await expectMessages('0.75% on 2024-03-05');
  });

  test('a conditional format is tested on the old row and on the new', async () => {
    const format = { cellFormatType: 'number', prefix: '€' };
    const euros = { ...on('price'), condition: when('[ccy] = "EUR"'), format };
    const { update, expectMessages } = await renderAlerts({
      styledCells: { euros },
      alerts: { moved: on('price') },
    });
    await update({ id: 1, price: 11, ccy: 'USD' });
    await expectMessages('Row 1: Price went from €10 to 11.');
  });

  test("the key of an aggregate's group has its format", async () => {
    const expression = 'SUM([qty], GROUP_BY([price])) > 5';
    const alerts = { large: { trigger: 'aggregate', condition: when(expression) } };
    const { expectMessages } = await renderAlerts({ styledCells, alerts });
    await expectMessages(`0.05%: ${expression}`);
  });
});

test.each([
  ['SUM([qty], GROUP_BY([desk])) > 5', '[desk] holds [qty]', 'Rates holds 13'],
  ['SUM([qty]) > 5', 'All hold [qty] of [price]', 'All hold 16 of [price]'],
  ['SUM([qty]) > 1 WHERE [desk] = "FX"', '[qty]', '3'],
  ['MAX([price]) - MIN([price]) > 1', '[price]', '20'],
  ['[price] > AVG([price])', '[price]', '20'],
])('an alert on %s writes "%s" as "%s"', async (expression, message, expected) => {
  const alerts = { total: { trigger: 'aggregate', condition: when(expression), message } };
  const { expectMessages } = await renderAlerts({ alerts });
  await expectMessages(expected);
});

describe.each([
  ['at once', (rows) => rows],
  ['later', async (rows) => ({ data: rows })],
])('a data function that answers %s', (_, reply) => {
  const alerts = { added: { trigger: 'rowAdded' }, removed: { trigger: 'rowRemoved' } };

  async function renderServed() {
    const table = [...TRADES];
    const data = ({ filterExpression }) => reply(table.slice(0, filterExpression.length ? 1 : undefined));
    const shell = await renderAlerts({ alerts }, { data });
    const expectRowCount = (count) => waitFor(() => expect(shell.api.dataApi.getRows()).toHaveLength(count));
    await expectRowCount(4);
    act(() => shell.api.filterApi.setGridFilter('[id] = 1'));
    await expectRowCount(1);
    act(() => shell.api.filterApi.clearGridFilter());
    await expectRowCount(4);
    return { ...shell, table };
  }

  test('adds and removes no rows by following a filter, and a write after that alerts', async () => {
    const { api, expectMessages } = await renderServed();
    await act(() => api.dataApi.removeRows([2]));
    await expectMessages('Row 2 was removed.');
  });

  test('alerts for a row that a refetch brings', async () => {
    const { table, setProps, expectMessages } = await renderServed();
    table.push({ id: 5 });
    setProps({ refetchKey: 1 });
    await expectMessages('Row 5 was added.');
  });
});

describe('a column that aggregates', () => {
  const columns = {
    share: { expression: 'PERCENTAGE([price])', dataType: 'number', label: 'Share' },
    total: { expression: 'SUM([price], GROUP_BY([desk]))', dataType: 'number', label: 'Total' },
  };
  const rules = { columns, view: { columns: refs('id', 'share', 'total') } };
  const large = { ...on('price'), condition: when('[share] > 70'), message: '[share]' };

  test('changes for every row of the group', async () => {
    const { update, heard, expectMessages } = await renderAlerts({
      ...rules,
      alerts: { moved: on('total') },
    });
    await update({ id: 1, price: 11 });
    await expectMessages('Row 1: Total went from 15 to 16.');
    expect(heard[0].primaryKeys).toEqual([1, 3]);
  });

  test('changes when another row is removed', async () => {
    const { api, expectMessages } = await renderAlerts({ ...rules, alerts: { moved: on('total') } });
    await act(() => api.dataApi.removeRows([1]));
    await expectMessages('Row 3: Total went from 15 to 5.');
  });

  test.each([
    ['the view is left', (api) => api.viewApi.setActiveView('other')],
    ['a column is renamed', (api) => api.viewApi.updateColumn('share', { label: 'Part' })],
    ['the alert is deleted', (api) => api.alertApi.deleteAlert('large')],
  ])('is judged although %s straight after the change', async (_, interrupt) => {
    const views = [{ id: 'other', label: 'Other', columns: refs('id') }];
    const { api, dataSourceApi, expectMessages } = await renderAlerts({ ...rules, views, alerts: { large } });
    act(() => {
      void api.dataApi.updateRows([{ id: 1, price: 100 }]);
      dataSourceApi.flush();
      interrupt(api);
    });
    await expectMessages('80');
  });
});

describe('alertApi', () => {
  const idsOf = (alerts) => alerts.map(({ id }) => id);

  test('createAlert defines an alert that fires in the current view', async () => {
    const { api, update, expectMessages } = await renderAlerts({});
    await act(async () => api.alertApi.createAlert({ label: 'Moved', message: 'Now [price]' }));
    await update({ id: 1, price: 11 });
    await expectMessages('Now 11');
  });

  test('createAlert refuses an id that is taken', async () => {
    const { api } = await renderAlerts({ alerts: { moved: {} } });
    expect(() => api.alertApi.createAlert({ id: 'moved', label: 'Again' })).toThrow('already');
  });

  test('updateAlert replaces only the given properties', async () => {
    const { api } = await renderAlerts({ alerts: { moved: { type: 'error', message: 'Old' } } });
    act(() => api.alertApi.updateAlert('moved', { message: 'New' }));
    expect(api.alertApi.getAlerts()).toEqual([
      { id: 'moved', label: 'moved', type: 'error', message: 'New' },
    ]);
  });

  test('updateAlert names an alert that is not there', async () => {
    const { api } = await renderAlerts({});
    expect(() => api.alertApi.updateAlert('lost', {})).toThrow('"lost"');
  });

  test('deleteAlert removes the definition, and takes it off the view', async () => {
    const { api } = await renderAlerts({ alerts: { first: {}, second: {} } });
    act(() => api.alertApi.deleteAlert('first'));
    expect(idsOf(api.alertApi.getAlerts())).toEqual(['second']);
    expect(idsOf(api.alertApi.getCurrentViewAlerts())).toEqual(['second']);
  });

  test('an alert is switched off and on, and keeps its definition', async () => {
    const { api } = await renderAlerts({ alerts: { moved: {} } });
    act(() => api.alertApi.removeAlertFromView('moved'));
    expect(api.alertApi.getCurrentViewAlerts()).toEqual([]);
    expect(idsOf(api.alertApi.getAlerts())).toEqual(['moved']);
    act(() => api.alertApi.addAlertToView('moved'));
    expect(idsOf(api.alertApi.getCurrentViewAlerts())).toEqual(['moved']);
  });

  test('the history holds what has fired until it is cleared', async () => {
    const { api, update, heard, expectMessages } = await renderAlerts({
      alerts: { moved: { message: 'Moved' } },
    });
    await update({ id: 1, price: 11 });
    await expectMessages('Moved');
    expect(api.alertApi.getAlertHistory()).toEqual(heard);
    act(() => api.alertApi.clearAlertHistory());
    expect(api.alertApi.getAlertHistory()).toEqual([]);
  });
});
