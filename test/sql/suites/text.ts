import { describe, expect, test } from 'vitest';
import { createColumn, readByCursor, SIDES } from '../support/engine.ts';
import { UUIDS } from '../support/sample.ts';

export function describeText(engine) {
  const column = (kind, values, options) => createColumn(engine, kind, values, options);

  test.each([
    ['sv-SE', ['Apa', 'Zon', 'Ärta']],
    ['nb-NO', ['Oslo', 'Ørsta', 'Ålesund', 'Aasen']],
    ['no', ['Oslo', 'Ørsta', 'Ålesund']],
    ['zh-TW', ['一', '丁', '中', '阿']],
    ['zh-CN', ['阿', '丁', '一', '中']],
    ['fr-CA', ['côte', 'coté']],
  ])('text sorts as in %s', async (locale, words) => {
    expect(await (await column('text', words.toReversed(), { locale })).sorted()).toEqual(words);
  });

  describe('a search', () => {
    const cities = () => column('text', ['Malmö', 'MALMO', 'Malmo\u0308', 'Tromsø', 'Mal.o', null]);

    test.each([
      ['malmo', ['Malmö', 'MALMO', 'Malmo\u0308']],
      ['MALMÖ', ['Malmö', 'MALMO', 'Malmo\u0308']],
      ['tromso', ['Tromsø']],
      ['l.o', ['Mal.o']],
    ])('for %s ignores accents', async (text, expected) => {
      const replaces = `CONTAINS([x], '${text}')`;
      const search = { text, columns: ['id', 'x'], replaces };
      expect(await (await cities()).passing([replaces], { search })).toEqual(expected);
    });

    test('in a list of values ignores accents', async () => {
      const { values } = await (await cities()).ask({ distinct: { field: 'x', search: 'tromso' } });
      expect(values).toEqual([{ value: 'Tromsø', count: 1 }]);
    });
  });

  describe('an enum', () => {
    const shuffled = ['Hold', null, 'Sell', 'buy'];

    test('sorts by its text in a locale', async () => {
      expect(await (await column('side', shuffled)).sorted()).toEqual(['buy', 'Hold', 'Sell', null]);
    });

    test('keeps its own order with no locale', async () => {
      expect(await (await column('side', shuffled, { locale: false })).sorted()).toEqual([...SIDES, null]);
    });

    test('keeps its own order in groups, where the column has no locale', async () => {
      const { groups } = await column('side', shuffled, {
        columns: { id: 'integer', x: { type: 'text', locale: false } },
      });
      expect((await groups()).map(([key]) => key)).toEqual([...SIDES, null]);
    });

    test('has no row for a text that is not a label', async () => {
      expect(await (await column('side', shuffled)).filtered('in', ['Sell', 'sell', 'other'])).toEqual([
        'Sell',
      ]);
    });
  });

  describe('a UUID', () => {
    test('has no row for a text that is not one', async () => {
      expect(await (await column('uuid', UUIDS)).filtered('in', [UUIDS[1], 'half typed'])).toEqual([
        UUIDS[1],
      ]);
    });

    test('can be the primary key', async () => {
      const { ask } = await column('uuid', UUIDS, { primaryKey: 'x' });
      const { data } = await readByCursor(ask, { lazyLoadBatchSize: 1 });
      expect(data.map(({ x }) => x).sort()).toEqual(UUIDS);
    });
  });

  describe('a list', () => {
    const LISTS = [['red', 'dark red'], ['Red, green'], [], ['green', 'green', null]];
    const tags = () => column('texts', LISTS);

    test('is sent as an array', async () => {
      expect(await (await tags()).cells()).toEqual(LISTS);
    });

    test('is one even where it is declared as text', async () => {
      expect(await (await column('texts', LISTS, { columns: { id: 'integer', x: 'text' } })).cells()).toEqual(
        LISTS,
      );
    });

    test.each([
      ["'RED' IN ([x])", [LISTS[0]]],
      ["NOT ('green' IN ([x]))", LISTS.slice(0, 3)],
      ['LEN([x]) = 0', [[]]],
      ["CONTAINS([x], 'd, d')", [LISTS[0]]],
    ])('passes %s by its items', async (filter, expected) => {
      expect(await (await tags()).passing(filter)).toEqual(expected);
    });

    test.each([
      [['green'], [LISTS[3]]],
      [
        ['red', null],
        [LISTS[0], [], LISTS[3]],
      ],
    ])('passes a filter for %j by its items', async (value, expected) => {
      expect(await (await tags()).filtered('in', value)).toEqual(expected);
    });

    test('has its items listed, each once for a row', async () => {
      const { values } = await (await tags()).ask({ distinct: { field: 'x', search: 'green' } });
      expect(values).toEqual([
        { value: 'green', count: 1 },
        { value: 'Red, green', count: 1 },
      ]);
    });

    test('of numbers has them listed in order, with all their digits', async () => {
      const { ask } = await column('numbers', [[10, 9], ['9007199254740993'], []]);
      const { values } = await ask({ distinct: { field: 'x' } });
      expect(values.map(({ value }) => value)).toEqual([9, 10, '9007199254740993', null]);
    });

    test('of numbers holds a number', async () => {
      expect(await (await column('numbers', [[10, 9], [1]])).passing('1 IN ([x])')).toEqual([[1]]);
    });
  });

  describe.runIf(engine.types.address)('an address', () => {
    const hosts = () => column('address', ['10.0.0.1', '10.0.0.10']);

    test('is sent as it was written', async () => {
      expect(await (await hosts()).cells()).toEqual(['10.0.0.1', '10.0.0.10']);
    });

    test('has no row for a text that is not one', async () => {
      expect(await (await hosts()).filtered('in', ['10.0.0.1', '10.0.', '10.0.0.999'])).toEqual(['10.0.0.1']);
    });
  });

  describe.runIf(engine.types.citext)('citext', () => {
    const names = () => column('citext', ['Acme', 'acme', 'Birch']);

    test('is one group in any case', async () => {
      expect(await (await names()).groups()).toEqual([
        ['Acme', [1, 2]],
        ['Birch', [3]],
      ]);
    });

    test('is counted once in any case', async () => {
      expect(await (await names()).total('distinct')).toBe(2);
    });

    test('gives a group all its pivot cells', async () => {
      const { data } = await (await names()).ask({ groupBy: [{ field: 'x' }], pivotBy: [{ field: 'id' }] });
      expect(Object.keys(data[0].pivot.values)).toEqual(['1', '2']);
    });
  });

  describe.runIf(engine.types.loose)('text in a nondeterministic collation', () => {
    test.each(['startsWith', 'endsWith', 'includes', 'eq'])('is searched by %s', async (operator) => {
      expect(await (await column('loose', ['Acme', 'Birch'])).filtered(operator, 'Acme')).toEqual(['Acme']);
    });
  });
}
