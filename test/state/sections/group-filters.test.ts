import { expect, test } from 'vitest';
import { open } from '../support.ts';

const BY_DESK = { groupBy: 'desk', columnId: 'qty', aggregation: 'sum', top: 3 };
const BY_CURRENCY = { groupBy: 'ccy', columnId: 'price', aggregation: 'avg', bottom: 1 };

function openFiltered() {
  const shell = open();
  shell.setGroupBy({ columnIds: ['desk', 'ccy'] });
  shell.updateView({ changes: { groupFilters: [BY_DESK, BY_CURRENCY] } });
  return shell;
}

test.each([
  ['setGroupBy', { columnIds: ['ccy'] }, [BY_CURRENCY]],
  ['removeColumn', { columnId: 'price' }, [BY_DESK]],
  ['deleteEntity', { kind: 'availableColumns', id: 'qty' }, [BY_CURRENCY]],
  ['clearFilters', {}, undefined],
])('%s removes the group filters that it concerns', (action, payload, left) => {
  const shell = openFiltered();
  shell[action](payload);
  expect(shell.view().groupFilters).toEqual(left);
});

test('a top that is not a whole number above zero is refused', () => {
  const changes = { groupFilters: [{ ...BY_DESK, top: 0 }] };
  expect(() => openFiltered().updateView({ changes })).toThrow('groupFilters');
});
