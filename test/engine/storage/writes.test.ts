import { describe, expect, test, vi } from 'vitest';
import { remove, rowsOf, table, update } from '../support.ts';

describe('a batch of writes to frozen rows', () => {
  function applyBatch() {
    const onRowChanges = vi.fn();
    const source = table(Object.freeze(rowsOf([1, 2]).map(Object.freeze)), {}, { onRowChanges });
    const refusals = source.apply([
      update(0, { v: 5 }),
      update(9, { v: 5 }),
      { type: 'insert', rows: [{ id: 1 }], position: 'end' },
      { type: 'insert', rows: [{ id: 2 }], position: 'before', at: { id: 1 } },
      remove(1),
      update(2, { id: 0 }),
      update(2, { id: 3 }),
    ]);
    return { source, refusals, changes: onRowChanges.mock.calls[0][0] };
  }

  test('gives the reason for each refusal', () => {
    expect(applyBatch().refusals).toEqual([
      { index: 1, reason: 'No row has the primary key 9.' },
      { index: 2, reason: 'A row with the primary key 1 already exists.' },
      { index: 5, reason: 'A row with the primary key 0 already exists.' },
    ]);
  });

  test('reports each change', () => {
    const summary = applyBatch().changes.map(({ type, primaryKey }) => `${type} ${primaryKey}`);
    expect(summary).toEqual(['update 0', 'insert 2', 'delete 1', 'update 3']);
  });

  test('applies the writes that it does not refuse', () => {
    expect(applyBatch().source.allData()).toEqual([{ id: 0, v: 5 }, { id: 3 }]);
  });

  test('finds a row by its new key only', () => {
    const { source } = applyBatch();
    expect(source.indexOf({ id: 3 })).toBe(1);
    expect(source.indexOf({ id: 2 })).toBe(-1);
  });
});

describe('an update of an instance of a class', () => {
  function updated(row, ...patches) {
    const source = table([row]);
    source.apply(patches.map((patch) => update(1, patch)));
    return source.dataOf({ id: 1 });
  }

  class Trade {
    id = 1;
    size = 2;
    get double() {
      return this.size * 2;
    }
  }

  class PrivateTrade extends Trade {
    #desk = 'Rates';
    get desk() {
      return this.#desk;
    }
    set desk(desk) {
      this.#desk = desk;
    }
    label(prefix) {
      return prefix + this.#desk;
    }
  }

  test('keeps the class', () => {
    const row = updated(new Trade(), { size: 4 });
    expect(Object.getPrototypeOf(row)).toBe(Trade.prototype);
    expect(row.double).toBe(8);
  });

  test('keeps getters and methods that read private fields working, update after update', () => {
    const row = updated(new PrivateTrade(), { size: 3 }, { size: 4 });
    expect(row).toBeInstanceOf(PrivateTrade);
    expect(row.desk).toBe('Rates');
    expect(row.label('Desk: ')).toBe('Desk: Rates');
    expect(row.double).toBe(8);
  });

  test("replaces a private value in the copy, and leaves the host's object alone", () => {
    const original = new PrivateTrade();
    expect(updated(original, { desk: 'Credit' }).desk).toBe('Credit');
    expect(original.desk).toBe('Rates');
  });
});

describe('missing and repeated primary keys', () => {
  const load = () => table([{ id: 7, v: 'a' }, { id: 7, v: 'b' }, { id: '7' }, {}]);

  test('hide no row', () => {
    expect(load().count).toBe(4);
  });

  test('are named', () => {
    expect(load().problems).toEqual([
      '1 row has no primary key "id".',
      'The primary key "id" is repeated: 7.',
    ]);
  });

  test('when one of two rows is removed, the key names the other', () => {
    const source = load();
    source.apply([remove(7)]);
    expect(source.dataOf({ id: 7 }).v).toBe('b');
    expect(source.problems).toEqual(['1 row has no primary key "id".']);
  });
});
