import { describe, expect, test } from 'vitest';
import { createColumn } from '../support/engine.ts';
import { LONG_DECIMALS } from '../support/sample.ts';

export function describeNumbers(engine) {
  const column = (kind, values, options) => createColumn(engine, kind, values, options);

  describe('a single-precision number', () => {
    const rates = () => column('single', [0.3, 0.1, 16_777_216]);

    test('is sent without noise', async () => {
      expect(await (await rates()).cells()).toEqual([0.3, 0.1, 16_777_216]);
    });

    test.each([
      ['[x] = 0.3', [0.3]],
      ['[x] <= 0.3', [0.3, 0.1]],
      ['[x] > 0.3', [16_777_216]],
      ['[x] < 0.300000001', [0.3, 0.1]],
      ['[x] = 16777217', []],
      ['[x] < 1e300', [0.3, 0.1, 16_777_216]],
      ['[x] > 1e300', []],
      ['[x] IN (0.1, 1e300, 1e-300)', [0.1]],
    ])('passes %s as what it shows', async (filter, expected) => {
      expect(await (await rates()).passing(filter)).toEqual(expected);
    });
  });

  describe('a double', () => {
    test('equals what it shows at 15 digits', async () => {
      const { passing } = await column('float', [1.1 + 2.2, 3.3, 3.30000000000001]);
      expect(await passing('[x] = 3.3')).toHaveLength(2);
    });

    test('is found in a long list as it shows', async () => {
      const { filtered } = await column('float', [1.1 + 2.2, 3.35]);
      expect(
        await filtered(
          'in',
          Array.from({ length: 99 }, (_, index) => index / 10),
        ),
      ).toHaveLength(1);
    });

    test('shares its group with those that show the same', async () => {
      expect(await (await column('float', [0.1 + 0.2, 0.3])).groups()).toEqual([[0.3, [1, 2]]]);
    });

    test.each([
      [[0.1, 0.2, -0.3], 0],
      [[1000.1, -1000], 0.1],
      [Array(1000).fill(0.01), 10],
    ])('has a total without noise, %#', async (values, total) => {
      expect(await (await column('float', values)).total('sum')).toBe(total);
    });

    test('may be infinite', async () => {
      const { groups, total } = await column('float', [Infinity, 1.5, NaN]);
      expect(await groups()).toEqual([
        [1.5, [2]],
        ['Infinity', [1]],
        [null, [3]],
      ]);
      expect(await total('sum')).toBe('Infinity');
    });
  });

  describe('an integer past 2^53', () => {
    const VALUES = ['9007199254740993', '9007199254740992', '9223372036854775807'];
    const serials = () => column('integer', VALUES);

    test('sorts by all its digits', async () => {
      expect(await (await serials()).sorted()).toEqual([VALUES[1], VALUES[0], VALUES[2]]);
    });

    test.each([
      ['eq', VALUES[0]],
      ['in', [VALUES[0], '1e30', 2.5]],
    ])('is told from its neighbour by %s', async (operator, value) => {
      expect(await (await serials()).filtered(operator, value)).toEqual([VALUES[0]]);
    });

    test('is told from its neighbour in an expression', async () => {
      expect(await (await serials()).passing(`[x] = ${VALUES[0]}`)).toEqual([VALUES[0]]);
    });

    test('has a total that does not wrap around', async () => {
      expect(await (await serials()).total('sum')).toBe('9241386435364257792');
    });
  });

  describe('a long decimal', () => {
    test('is found by each value that is listed, and by no other', async () => {
      const prices = Array.from({ length: 40 }, (_, index) => (index * 1013 + 1) / 1000);
      const { ask, filtered } = await column('long', [...prices, ...LONG_DECIMALS]);
      const listed = (await ask({ distinct: { field: 'x' } })).values.map(({ value }) => value);
      const half = listed.filter((_, index) => index % 2 === 0);
      expect(await filtered('in', half, { sortInfo: { field: 'x', dir: 1 } })).toEqual(half);
    });

    test('has a total with every digit, past what its type holds', async () => {
      const { total } = await column('long', [
        '60000000000000000000.000000000000000001',
        '60000000000000000000',
      ]);
      expect(await total('sum')).toBe('120000000000000000000.000000000000000001');
    });
  });

  describe('a bound that the type cannot hold', () => {
    test.each([
      ['short', '[x] < 25000000', [-1, 2]],
      ['short', '[x] >= 25000000', []],
      ['short', '[x] > -1e40', [-1, 2]],
      ['short', '[x] > 1.999', [2]],
      ['short', '[x] = 2.001', []],
      ['small', '[x] <= 1.5', [-1]],
      ['small', '[x] > -1.5', [-1, 2]],
      ['small', '[x] IN (2, 65538)', [2]],
    ])('is met by a %s column under %s', async (kind, filter, expected) => {
      expect(await (await column(kind, [-1, 2, null])).passing(filter)).toEqual(expected);
    });
  });

  describe.runIf(engine.types.money)('money', () => {
    const amounts = () => column('money', [1234.5, -0.25, null]);

    test('is sent as numbers', async () => {
      expect(await (await amounts()).cells()).toEqual([1234.5, -0.25, null]);
    });

    test('has a total', async () => {
      expect(await (await amounts()).total('sum')).toBe(1234.25);
    });
  });

  describe.runIf(engine.types.numeric)('NaN in a decimal', () => {
    const amounts = () => column('numeric', [NaN, 1.5, 2]);

    test('is skipped in a total', async () => {
      expect(await (await amounts()).total('sum')).toBe(3.5);
    });

    test('sorts last', async () => {
      expect(await (await amounts()).sorted(-1)).toEqual([2, 1.5, null]);
    });
  });
}
