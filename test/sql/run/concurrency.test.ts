import { expect, test } from 'vitest';
import { createSqlSource } from '../../../src/sql/index.ts';
import { openTrades } from '../support/handler.ts';

const { table } = await openTrades();
const ROWS = { counts: 'later' };
const COUNT = { counts: 'only' };

/** A source whose queries start only when they are let go. `held` has those that have been sent to the database. */
async function holdingSource(concurrentQueries) {
  const held = [];
  let isHolding = false;
  async function run(statement, options) {
    if (isHolding) await new Promise((letGo) => held.push({ text: statement.text, letGo }));
    return table.database.run(statement, options);
  }
  const ask = createSqlSource({
    ...table,
    database: { ...table.database, run },
    limits: { concurrentQueries },
  });
  await ask({});
  isHolding = true;
  function letAllGo() {
    isHolding = false;
    for (const { letGo } of held) letGo();
  }
  return { ask, held, letAllGo };
}

/** Requests reach the database through promises alone, so by the next turn all that can have done so. */
const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

test('no more queries run at once than the limit, and the others follow', async () => {
  const { ask, held, letAllGo } = await holdingSource(2);
  const replies = Array.from({ length: 8 }, () => ask(ROWS));
  await nextTurn();
  expect(held).toHaveLength(2);
  letAllGo();
  expect(await Promise.all(replies)).toHaveLength(8);
});

test('a request that is given up while it waits never reaches the database', async () => {
  const { ask, held } = await holdingSource(1);
  const controller = new AbortController();
  const first = ask(ROWS);
  const second = ask(ROWS, { signal: controller.signal });
  await nextTurn();
  controller.abort();
  await expect(second).rejects.toThrow('aborted');
  held[0].letGo();
  await first;
  await nextTurn();
  expect(held).toHaveLength(1);
});

test('a query that is given up keeps its place until the database has ended it', async () => {
  const { ask, held, letAllGo } = await holdingSource(1);
  const controller = new AbortController();
  const first = ask(ROWS, { signal: controller.signal });
  await nextTurn();
  controller.abort();
  await expect(first).rejects.toThrow('aborted');
  const second = ask(ROWS);
  await nextTurn();
  expect(held).toHaveLength(1);
  letAllGo();
  await second;
});

test('counts leave a place for rows', async () => {
  const { ask, held, letAllGo } = await holdingSource(2);
  const replies = [ask(COUNT), ask(COUNT), ask(COUNT)];
  await nextTurn();
  replies.push(ask(ROWS));
  await nextTurn();
  expect(held.map(({ text }) => text.includes('count(*)'))).toEqual([true, false]);
  letAllGo();
  await Promise.all(replies);
});
