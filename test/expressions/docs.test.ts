import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { listFunctions } from '../../expressions/index.ts';
import { LIMITS } from '../../expressions/model/limits.ts';
import { compiled } from './fixtures.ts';

const environment = { queries: { Large: '[qty] > 3' }, variables: { rate: 1.1 } };

it.each(listFunctions())('has an example of $signature that compiles', ({ example }) => {
  expect(compiled(example, environment).error).toBeUndefined();
});

it('states every limit', () => {
  const limits = readFileSync(new URL('../../docs/guides/expressions.md', import.meta.url), 'utf8').split(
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
