import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { listFunctions } from '../../expressions/index.ts';
import { LIMITS } from '../../expressions/model/limits.ts';
import { toText } from '../../expressions/values/index.ts';
import { compiled, row } from './fixtures.ts';

const environment = { queries: { Large: '[qty] > 3' }, variables: { rate: 1.1 } };

const HEADINGS = {
  Logic: 'Logic',
  Comparison: 'Comparison',
  Number: 'Numbers',
  Text: 'Text',
  Date: 'Dates',
  Lookup: 'Look-ups',
  Aggregate: 'Aggregates',
  Clause: 'Clauses',
  Change: 'Relative change',
  Observable: 'Observables',
};

const INTRODUCTION = `# Functions

<!-- Generated from expressions/functions/. To renew it: npx vitest run test/expressions/docs.test.ts --update -->

Every function of [AdaptableQL](expressions.md). Names are read in any case. \`?\` marks an optional argument and \`…\` one that repeats.

The results are for a row with \`price\` 12.5, \`qty\` 4, \`name\` Alpha, \`ccy\` EUR, a blank \`note\`, \`start\` 2024-01-10, \`end\` 2024-03-15 and \`meta\` \`{ rank: 3 }\`.
`;

function line({ signature, returns, help, example }) {
  const expression = compiled(example, environment);
  const result =
    expression.kind === 'row' && !expression.dependsOnClock ? ` → ${toText(expression.evaluate(row))}` : '';
  return `| \`${signature}\` | ${returns} | ${help} | \`${example}\`${result} |\n`;
}

it('has a current list of functions, whose examples all compile', async () => {
  const sections = Object.entries(HEADINGS).map(([category, heading]) => {
    const lines = listFunctions()
      .filter((entry) => entry.category === category)
      .map(line);
    return `\n## ${heading}\n\n| Function | Gives | Meaning | Example |\n|---|---|---|---|\n${lines.join('')}`;
  });
  await expect(INTRODUCTION + sections.join('')).toMatchFileSnapshot('../../docs/functions.md');
});

it('states every limit', () => {
  const limits = readFileSync(new URL('../../docs/expressions.md', import.meta.url), 'utf8').split(
    '## Limits',
  )[1];
  const stated = [...limits.matchAll(/\| ([\d,]+)[^|]*\|$/gm)].map(([, figure]) =>
    Number(figure.replaceAll(',', '')),
  );
  expect(stated).toEqual(Object.values(LIMITS));
});

it("lists the host's functions for an editor", () => {
  const functions = {
    fx: { parameters: [{ name: 'ccy', type: 'text' }], returns: 'number', help: 'The rate.', run: () => 1 },
  };
  expect(listFunctions({ functions }).at(-1)).toMatchObject({
    name: 'FX',
    signature: 'FX(ccy)',
    category: 'Host',
    help: 'The rate.',
  });
});
