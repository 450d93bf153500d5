// Times the reading of a whole view, as an export does it, flat and grouped. Writing the file costs the same for both.
import { median, timeOf } from './timing.mjs';

export const EXPORTED_ROWS = 200_000;
const RUNS = 3;

const aggregates = { price: { field: 'price', reducer: 'sum' } };
const VIEWS = {
  flat: [],
  '2,000 groups': [{ field: 'book' }],
  '4 groups of up to 2,000': [{ field: 'status' }, { field: 'book' }],
};

export async function raceExports(data, listLazyRows) {
  /** Resolves to the number of requests. */
  async function readAll(groupBy) {
    let requestCount = 0;
    function load(batch) {
      requestCount++;
      return data({
        filterExpression: `[id] <= ${EXPORTED_ROWS}`,
        groupBy,
        aggregationReducers: aggregates,
        ...batch,
      });
    }
    const query = { filters: [], sort: [], groupBy, aggregates };
    const { rows } = await listLazyRows(load, query, {
      batchSize: 10_000,
      shortReplyMessage: 'A reply is short.',
    });
    let leafCount = 0;
    for await (const { keys } of rows) leafCount += keys ? 0 : 1;
    if (leafCount !== EXPORTED_ROWS) throw new Error(`The export has ${leafCount} rows.`);
    return requestCount;
  }

  const results = Object.entries(VIEWS).map(([name, groupBy]) => ({
    name,
    groupBy,
    times: [],
    requestCount: 0,
  }));
  for (let run = 0; run < RUNS; run++) {
    for (const result of results) {
      const time = await timeOf(async () => {
        result.requestCount = await readAll(result.groupBy);
      });
      result.times.push(time);
    }
  }
  return results.map(({ name, times, requestCount }) => ({ name, ms: median(times), requestCount }));
}
