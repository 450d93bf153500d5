import fc from 'fast-check';
import { it } from 'vitest';
import { compile, listFunctions } from '../../../expressions/index.ts';
import { columns, row, seeded } from '../fixtures.ts';

const names = listFunctions()
  .map(({ name }) => name)
  .filter((name) => name !== 'COL');

it('runs every function that checks, on any values, to a result of its type', () => {
  const values = [
    '[price]',
    '[name]',
    '[note]',
    '[start]',
    '[end]',
    '2',
    '-1.5',
    '1e300',
    "'a'",
    "''",
    'TRUE',
    'NULL',
    "FIELD('meta')",
    "FIELD('no')",
    'TO_ARRAY(1)',
    'NOW()',
    'SUM([qty])',
    'GROUP_BY([ccy])',
    'OVER([end])',
    'WEIGHT([qty])',
    "TIMEFRAME('1m')",
    'NONE([qty])',
  ];
  const rows = [row, {}];
  const fits = {
    number: Number.isFinite,
    text: (v) => typeof v === 'string',
    boolean: (v) => typeof v === 'boolean',
    date: (v) => v.getTime() < Infinity,
    array: Array.isArray,
  };
  fc.assert(
    fc.property(
      fc.constantFrom(...names),
      fc.array(fc.constantFrom(...values), { maxLength: 3 }),
      (name, args) => {
        const source = `${name}(${args})`;
        const expression = compile(source, { columns, rows: () => rows });
        if (expression.error) return expression.error.end <= source.length;
        if (expression.kind === 'observable')
          return Array.isArray(expression.watch().feed([{ type: 'insert', primaryKey: 1, data: row }]));
        return rows
          .map((data) => expression.evaluate(data, row))
          .every((value) => value === null || value === '' || (fits[expression.type]?.(value) ?? true));
      },
    ),
    seeded(6000),
  );
});
