// Writes the page that lists the functions of AdaptableQL, from their definitions. It runs each example to show its result.
// The section on syntax is written by hand, in syntax.md.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { code, NOTICE, table } from './pages.mjs';

/** The heading of each category, in the order of the page. */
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

const ROW = {
  price: 12.5,
  qty: 4,
  name: 'Alpha',
  ccy: 'EUR',
  note: null,
  start: '2024-01-10',
  end: '2024-03-15',
  meta: { rank: 3 },
};
const columnsOf = (dataType, ids) => ids.map((id) => [id, { dataType }]);

const ENVIRONMENT = {
  columns: Object.fromEntries([
    ...columnsOf('number', ['price', 'qty']),
    ...columnsOf('text', ['name', 'ccy', 'note']),
    ...columnsOf('date', ['start', 'end']),
  ]),
  queries: { Large: '[qty] > 3' },
  variables: { rate: 1.1 },
};

const INTRODUCTION = [
  '# Reference: Functions',
  NOTICE,
  'Every function of [AdaptableQL](../guides/expressions.md). `?` marks an optional argument and `…` one that repeats.',
  'The results are for a row with `price` 12.5, `qty` 4, `name` Alpha, `ccy` EUR, a blank `note`, `start` 2024-01-10, `end` 2024-03-15 and `meta` `{ rank: 3 }`.',
];

/** The text of the page. `load` imports a source file. It throws if an example does not compile. */
export async function writeFunctionsPage(load) {
  const { compile, listFunctions } = await load('expressions/index.ts');
  const { toText } = await load('expressions/values/index.ts');

  function exampleOf({ name, example }) {
    const expression = compile(example, ENVIRONMENT);
    if (expression.error) throw new Error(`The example of ${name} is wrong: ${expression.error.message}`);
    const hasResult = expression.kind === 'row' && !expression.dependsOnClock;
    return hasResult ? `${code(example)} → ${toText(expression.evaluate(ROW))}` : code(example);
  }

  const functions = listFunctions();
  const unlisted = functions.find(({ category }) => !(category in HEADINGS));
  if (unlisted) throw new Error(`HEADINGS lacks the category ${unlisted.category}.`);

  const sections = Object.entries(HEADINGS).flatMap(([category, heading]) => {
    const rows = functions
      .filter((entry) => entry.category === category)
      .map((entry) => [code(entry.signature), entry.returns, entry.help, exampleOf(entry)]);
    return [`## ${heading}`, table(['Function', 'Gives', 'Meaning', 'Example'], rows)];
  });
  const contents = ['Syntax', ...Object.values(HEADINGS)].map(
    (heading) => `[${heading}](#${heading.toLowerCase().replace(' ', '-')})`,
  );
  const syntax = readFileSync(path.join(import.meta.dirname, 'syntax.md'), 'utf8').trim();
  return `${[...INTRODUCTION, contents.join(' · '), syntax, ...sections].join('\n\n')}\n`;
}
