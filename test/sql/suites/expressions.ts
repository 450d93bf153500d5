import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { listFunctions } from '../../../expressions/index.ts';
import { sql } from '../../../src/sql/index.ts';
import { canonical, compileLocally } from '../support/local.ts';
import { expressionsFor } from '../support/random-expressions.ts';
import { SETTINGS, loadSample } from '../support/sample.ts';

const AGGREGATED = [
  '[qty] / SUM([qty], GROUP_BY([desk]))',
  'SUM([rate], GROUP_BY([side], [day]))',
  'SUM([price]) WHERE [flag]',
  'AVG([amount], GROUP_BY([flag]))',
  'AVG([price], WEIGHT([qty]), GROUP_BY([desk]))',
  'MIN([seen], GROUP_BY([desk]))',
  'MAX([price], GROUP_BY([name])) WHERE [qty] > 2',
  'COUNT([name], GROUP_BY([desk]))',
  'MEDIAN([price], GROUP_BY([desk]))',
  'MODE([name], GROUP_BY([desk]))',
  'DISTINCT([name], GROUP_BY([desk])) WHERE [qty] > 0',
  'ONLY([flag], GROUP_BY([name], [desk]))',
  'STD_DEVIATION([price], GROUP_BY([name]))',
  'PERCENTAGE([qty], GROUP_BY([desk]))',
  'PERCENTAGE([qty], SUM([amount])) WHERE [flag]',
  'CUMUL(SUM([price], GROUP_BY([desk])), OVER([day]))',
  'CUMUL(AVG([qty]), OVER([price])) WHERE [flag]',
  'CUMUL(MAX([at]), OVER([qty]))',
  'CUMUL(COUNT([name]), OVER([seen]))',
  'CUMUL(PERCENTAGE([qty]), OVER([id]))',
  'QUANT([price], 5, GROUP_BY([desk]))',
  'QUARTILE([qty]) WHERE [flag]',
  'PERCENTILE([amount])',
  'RANK([price], GROUP_BY([desk]))',
  'PREVIOUS([name], OVER([day]), GROUP_BY([desk]))',
  'NEXT([flag], OVER([price])) WHERE [qty] > 0',
  'FIRST([price], OVER([at]), GROUP_BY([desk]))',
  'LAST([day], OVER([qty]), GROUP_BY([name]))',
  'ABSOLUTE_DIFF([price], OVER([id]))',
  'PERCENT_DIFF([qty], OVER([day]), GROUP_BY([desk]))',
];

/** Checks the values of some expressions in every row. */
async function compareExpressions(sample, sources, caseSensitive) {
  const { data } = await sample
    .ask({
      ...SETTINGS,
      caseSensitive,
      columns: Object.fromEntries(sources.map((expression, index) => [`c${index}`, { expression }])),
      select: Object.fromEntries(sources.map((_, index) => [index, `c${index}`])),
      counts: 'later',
    })
    .catch((error) => expect.fail(`${sources.join('\n')}\n${error.message}`));
  for (const [index, source] of sources.entries()) {
    const { evaluate, type } = compileLocally(sample, source, { caseSensitive });
    const values = sample.rows.map((row, at) => ({
      row,
      local: canonical(evaluate(row), type),
      remote: canonical(data[at][index], type),
    }));
    const fault = values.find(({ local, remote }) => local !== remote);
    expect.soft(fault, source).toBeUndefined();
  }
}

/** Holds an engine to the compiled expressions. */
export function describeExpressions(engine) {
  describe('expressions', () => {
    const sample = loadSample(engine);
    const { filled, forms } = expressionsFor(engine);

    test.each([1, 2, 3])('every function agrees with the compiled one, at depth %i', async (depth) => {
      const every = fc.tuple(...forms.map((form) => filled(form, depth)));
      const [sources] = fc.sample(every, { seed: depth, numRuns: 1, unbiased: true });
      for (let start = 0; start < sources.length; start += 6) {
        await compareExpressions(sample, sources.slice(start, start + 6), start % 18 === 0);
      }
    });

    test.each(AGGREGATED)('%s runs as window functions', (source) => compareExpressions(sample, [source]));

    test('no aggregate is left out of those', () => {
      const names = listFunctions().flatMap(({ name, category }) => (category === 'Aggregate' ? name : []));
      expect(names.filter((name) => !AGGREGATED.some((source) => source.includes(`${name}(`)))).toEqual([]);
    });

    test("a window is over the rows that the host allows, whatever the user's filters", async () => {
      const columns = {
        share: { expression: '[qty] / SUM([qty], GROUP_BY([desk]))' },
        place: { expression: 'RANK([share])' },
      };
      const allowed = { ...sample, rows: sample.rows.filter(({ id }) => id <= 90) };
      const place = compileLocally(allowed, '[place]', { columns }).evaluate;
      const expected = allowed.rows
        .filter((row) => row.flag && (place(row) ?? Infinity) <= 30)
        .toSorted((a, b) => place(b) - place(a));
      const request = {
        columns,
        filterExpression: '[flag] AND [place] <= 30',
        sortInfo: { id: 'place', dir: -1 },
      };
      const reply = await sample.ask(request, { where: sql`id <= ${90}` });
      expect(reply.data.map(({ id }) => id)).toEqual(expected.map(({ id }) => id));
      expect(reply.totalCount).toBe(expected.length);
    });
  });
}
