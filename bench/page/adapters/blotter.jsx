// The blotter scenario's page: sorted by a ticking column and grouped, with 3 calculated columns, 5 styles, flashing and 2 alerts.
import { Adaptable } from 'gridshell';
import 'gridshell/index.css';
import { createRoot } from 'react-dom/client';
import { dice } from '../../workload/rows.mjs';
import { ROW_HEIGHT } from '../layout.mjs';
import { painted, shows } from '../screen.mjs';

const BATCH_MS = 20;

const when = (expression) => ({ type: 'booleanExpression', expression });
const on = (label, ...columns) => ({ label, scope: { columns } });
const stored = (dataType, ...fields) =>
  Object.fromEntries(fields.map((field) => [field, { field, dataType }]));
const calculated = (expression) => ({ expression, dataType: 'number' });

const styledCell = {
  prices: {
    ...on('Prices', 'open', 'price'),
    format: { cellFormatType: 'number', minFractionDigits: 2, maxFractionDigits: 2 },
  },
  dollars: {
    ...on('Dollars', 'value', 'pnl'),
    format: { cellFormatType: 'number', prefix: '$', maxFractionDigits: 0 },
  },
  loss: {
    ...on('Loss', 'pnl'),
    condition: when('[pnl] < 0'),
    style: { color: 'var(--adaptable-color-error)' },
  },
  size: { ...on('Size', 'value'), visual: { type: 'dataBar' } },
  change: {
    ...on('Change', 'change'),
    format: { cellFormatType: 'number', multiplyBy: 100, maxFractionDigits: 2, suffix: '%' },
    visual: { type: 'colorScale', colors: ['#d13b47', '#2c9a5b'] },
  },
};

const alerts = {
  jump: { ...on('Price jump', 'price'), condition: when('PERCENT_CHANGE([price]) > 0.199') },
  limit: { label: 'Desk limit', trigger: 'aggregate', condition: when('SUM([pnl], GROUP_BY([desk])) < 0') },
};

const defaultState = {
  grid: { rowHeight: ROW_HEIGHT },
  globalEntities: {
    availableColumns: {
      ...stored('text', 'name', 'desk', 'country'),
      ...stored('number', 'id', 'quantity', 'open', 'price'),
      change: calculated('[price] / [open] - 1'),
      value: calculated('[quantity] * [price]'),
      pnl: calculated('[quantity] * ([price] - [open])'),
    },
  },
  styledCell,
  flashingCell: { flashingCells: { ticks: on('Ticks', 'price', 'pnl') } },
  alert: { alerts },
  view: {
    currentViewId: 'book',
    views: [
      {
        id: 'book',
        columns: [
          { id: 'group', groupBy: ['desk', 'country'] },
          ...['name', 'quantity', 'open', 'price', 'change'].map((id) => ({ id })),
          ...['value', 'pnl'].map((id) => ({ id, aggregation: 'sum', width: 160 })),
        ],
        columnSorting: [{ columnId: 'change', dir: 'desc' }],
        styledCells: Object.keys(styledCell),
        flashingCells: ['ticks'],
        alerts: Object.keys(alerts),
      },
    ],
  },
};

const int = dice(2);
const onReady = ({ adaptableApi }) => (api = adaptableApi);
const onAlert = () => alertCount++;
let api;
let ids;
let prices;
let feed;
let alertCount = 0;

export function mount({ root, rows }) {
  ids = rows.map(({ id }) => id);
  prices = Float64Array.from(rows, ({ price }) => price);
  createRoot(root).render(
    <Adaptable.Provider
      adaptableId="blotter"
      primaryKey="id"
      data={rows}
      defaultState={defaultState}
      persistState={false}
      onReady={onReady}
      onAlert={onAlert}
    >
      <Adaptable.UI />
    </Adaptable.Provider>,
  );
}

function nextUpdate() {
  const index = int(ids.length);
  prices[index] *= 1 + (int(4001) - 2000) / 1e6;
  return { id: ids[index], price: prices[index] };
}

/** Updates fall due by the clock, as a server's would. The lag runs from when the oldest of a batch was due until it is applied. */
function startFeed(rate) {
  const start = performance.now();
  const send = () => {
    const dueAt = start + (feed.updates / rate) * 1000;
    const length = Math.floor(((performance.now() - start) * rate) / 1000) - feed.updates;
    feed.updates += length;
    feed.applied = api.dataApi.updateRows(Array.from({ length }, nextUpdate)).then(() => {
      feed.lag = Math.max(feed.lag, performance.now() - dueAt);
    });
  };
  feed = { updates: 0, lag: 0, timer: setInterval(send, BATCH_MS) };
}

async function stopFeed() {
  clearInterval(feed.timer);
  await feed.applied;
  return { updates: feed.updates, lag: feed.lag, alerts: alertCount };
}

export const calls = {
  startFeed,
  stopFeed,
  prices: () => [...prices],
  showing: (expect) => painted(() => shows(expect)),
};
