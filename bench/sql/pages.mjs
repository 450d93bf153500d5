// Times pages through the handler, from a request's JSON to the reply's, against the same pages by hand.
import { FILTERED_PAGES, SORTED_PAGES } from '../../test/servers/trades.mjs';
import { median, timeOf } from './timing.mjs';

const SIZE = 100;
const RUNS = 15;

/** The two take turns, so that whatever else the machine does slows both alike. The first turn is not counted. */
async function race(name, ours, byHand) {
  const samples = [];
  for (let run = 0; run <= RUNS; run++)
    samples.push({ ours: await timeOf(ours), byHand: await timeOf(byHand) });
  const [oursMs, byHandMs] = ['ours', 'byHand'].map((who) =>
    median(samples.slice(1).map((sample) => sample[who])),
  );
  return { name, oursMs, byHandMs, isMet: oursMs <= 3 * byHandMs + 10 };
}

export async function* racePages(data, pool) {
  const page = (request) => data({ timeZone: 'UTC', lazyLoadBatchSize: SIZE, counts: 'later', ...request });
  const byHand = (rest, values) => pool.query(`SELECT * FROM trades ${rest} LIMIT ${SIZE}`, values);

  for (const [name, { request, byHand: rest }] of Object.entries(FILTERED_PAGES)) {
    yield race(
      name,
      () => page(request),
      () => byHand(rest),
    );
  }

  for (const [name, { request, key, dir }] of Object.entries(SORTED_PAGES)) {
    const order = `ORDER BY ${key} ${dir === 1 ? 'ASC' : 'DESC'}`;
    yield race(
      `${name}: page 1`,
      () => page(request),
      () => byHand(order),
    );

    const before = await page({ ...request, lazyLoadStartIndex: 998 * SIZE });
    const last = before.data.at(-1)[key.split(' ')[0]];
    yield race(
      `${name}: page 1,000`,
      () => page({ ...request, lazyLoadStartIndex: 999 * SIZE, cursor: before.cursor }),
      () => byHand(`WHERE ${key} ${dir === 1 ? '>=' : '<='} $1 ${order}`, [last]),
    );
  }

  const plain = { counts: undefined };
  yield race(
    'with its count, which is remembered',
    () => page(plain),
    () => byHand('ORDER BY id'),
  );
  yield race(
    'a jump to page 1,000, with no cursor',
    () => page({ ...plain, ...SORTED_PAGES['moment, descending'].request, lazyLoadStartIndex: 999 * SIZE }),
    () => byHand(`ORDER BY booked DESC OFFSET ${999 * SIZE}`),
  );
}
