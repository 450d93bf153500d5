// Perspective's WebAssembly engine in its worker, with no viewer. Timed until the first 50 rows are back on the main thread.
import perspective from '@perspective-dev/client';
import clientWasm from '@perspective-dev/client/dist/wasm/perspective-js.wasm';
import serverWasm from '@perspective-dev/server/dist/wasm/perspective-server.wasm';

let client;
let table;
let current;
let onUpdate;
let shown = [];

async function read() {
  shown = (await current.to_json({ end_row: 50 })).flatMap(Object.values);
}

function groupOptions({ by, sum, avg, pivot }) {
  const aggregates = { [sum]: 'sum', ...(avg && { [avg]: 'avg' }) };
  return {
    group_by: by,
    group_by_depth: 1,
    split_by: pivot ? [pivot] : [],
    columns: Object.keys(aggregates),
    aggregates,
  };
}

export const cells = () => shown;
export const outsideHeap = async () => Number((await client.system_info()).used_size);

export async function init() {
  perspective.init_client(fetch(clientWasm));
  perspective.init_server(fetch(serverWasm));
  client = await perspective.worker();
}

export async function mount({ rows, columns }) {
  const isInteger = (field) => rows.slice(0, 100).every((row) => Number.isInteger(row[field]));
  const typeOf = ({ field, type }) => (type === 'string' ? type : isInteger(field) ? 'integer' : 'float');
  table = await client.table(Object.fromEntries(columns.map((column) => [column.field, typeOf(column)])), {
    index: 'id',
  });
  await table.update(rows);
  await view({});
}

export async function view({ sort = [], filter, group }) {
  await current?.delete();
  current = await table.view({
    sort: sort.map(({ field, dir }) => [field, dir > 0 ? 'asc' : 'desc']),
    ...(filter && { filter: [[filter.field, 'contains', filter.text]] }),
    ...(group && groupOptions(group)),
  });
  await Promise.all([read(), current.on_update(() => onUpdate?.())]);
}

/** `table.update` resolves before the view has changed. */
export async function update(rows) {
  await new Promise((done) => {
    onUpdate = done;
    table.update(rows);
  });
  await read();
}
