import { describe, expect, it } from 'vitest';
import { evaluate } from '../../../expressions/index.ts';
import { columns, compiled, day, gives, row } from '../fixtures.ts';

describe('what the host adds', () => {
  const environment = {
    queries: { Large: '[qty] > 3', Both: "QUERY('Large') AND [price] > VAR('floor')" },
    variables: {
      floor: 10,
      cutoff: day('2024-02-01'),
      home: ['NOK', 'EUR'],
      rate: (ccy) => (ccy === 'EUR' ? 2 : 1),
    },
    functions: {
      seen: {
        parameters: [
          { name: 'a', type: 'date' },
          { name: 'b', type: 'text', repeats: true },
        ],
        returns: 'array',
        run: (...args) => args,
      },
      BROKEN: {
        run: () => {
          throw new Error('no feed');
        },
      },
    },
  };
  gives(
    [
      ["QUERY('Both')", true],
      ["[start] < VAR('cutoff')", true],
      ["[ccy] IN (VAR('home'))", true],
      ["[qty] * VAR('rate', [ccy])", 8],
      ['SEEN([start], [qty], [note])', [day('2024-01-10'), '4', null]],
      ['FALSE AND BROKEN()', false],
      ['TRUE ? 1 : BROKEN()', 1],
    ],
    row,
    environment,
  );

  it('says which callback threw', () => {
    expect(evaluate('BROKEN()', row, { columns, ...environment }).error.message).toBe(
      'The function BROKEN failed: no feed',
    );
  });

  it('reports the columns and queries that an expression uses', () => {
    const { columns: used, queries } = compiled("QUERY('Both')", environment);
    expect(used).toEqual(['qty', 'price']);
    expect(queries).toEqual(['Both', 'Large']);
  });
});
