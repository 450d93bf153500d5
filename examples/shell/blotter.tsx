import { Adaptable, components, useAdaptableApi, type AdaptableUserState } from 'gridshell';
import { useEffect, useState, type ReactNode } from 'react';
import { createMarket } from '../data/blotter.ts';

const market = createMarket(400);

const when = (expression: string) => ({ type: 'booleanExpression', expression }) as const;
const decimals = (digits: number) =>
  ({ cellFormatType: 'number', minFractionDigits: digits, maxFractionDigits: digits }) as const;
const GREEN = 'var(--adaptable-color-success)';
const RED = 'var(--adaptable-color-error)';

/** Feeds 150 prices a second through the API, until it is paused. */
function Feed(): ReactNode {
  const { dataApi } = useAdaptableApi();
  const [isPaused, setPaused] = useState(false);
  useEffect(() => {
    if (isPaused) return undefined;
    const timer = setInterval(() => dataApi.updateRows(market.tick(15)), 100);
    return () => clearInterval(timer);
  }, [dataApi, isPaused]);
  return (
    <components.Button size="small" onClick={() => setPaused(!isPaused)}>
      {isPaused ? 'Resume prices' : 'Pause prices'}
    </components.Button>
  );
}

const rules = {
  styledCells: ['prices', 'whole', 'dollars', 'time', 'side', 'trend', 'change', 'filled', 'gain', 'loss'],
  flashingCells: ['price'],
  alerts: ['jump', 'deskLoss', 'lot'],
};

const defaultState: AdaptableUserState = {
  config: { applicationName: 'Equity blotter' },
  theme: 'auto',
  grid: { rowHeight: 28 },
  globalEntities: {
    availableColumns: {
      id: { field: 'id', label: 'Order', dataType: 'number', width: 85 },
      traded: { field: 'traded', label: 'Time', dataType: 'date', width: 90 },
      desk: { field: 'desk', label: 'Desk', dataType: 'text', width: 110 },
      sector: { field: 'sector', label: 'Sector', dataType: 'text', width: 110 },
      symbol: { field: 'symbol', label: 'Symbol', dataType: 'text', width: 90 },
      side: { field: 'side', label: 'Side', dataType: 'text', width: 75 },
      quantity: { field: 'quantity', label: 'Quantity', dataType: 'number', width: 100, editable: true },
      filled: { field: 'filled', label: 'Filled', dataType: 'number', width: 100 },
      cost: { field: 'cost', label: 'Cost', dataType: 'number', columnType: 'price', width: 85 },
      open: { field: 'open', label: 'Open', dataType: 'number', columnType: 'price', width: 85 },
      price: { field: 'price', label: 'Last', dataType: 'number', columnType: 'price', width: 85 },
      trend: {
        field: 'trend',
        label: 'Trend',
        dataType: 'array',
        flex: 1,
        minWidth: 100,
        sortable: false,
        filterable: false,
      },
      change: { expression: '[price] / [open] - 1', label: 'Change', dataType: 'number', width: 95 },
      value: {
        expression: '[quantity] * [price]',
        label: 'Value',
        dataType: 'number',
        columnType: 'money',
        width: 125,
      },
      pnl: {
        expression: "([side] = 'Buy' ? 1 : -1) * [quantity] * ([price] - [cost])",
        label: 'P&L',
        dataType: 'number',
        columnType: 'money',
        width: 115,
      },
    },
  },
  styledCell: {
    prices: { label: 'Prices', scope: { columnTypes: ['price'] }, format: decimals(2) },
    whole: { label: 'Quantities', scope: { columns: ['quantity'] }, format: decimals(0) },
    dollars: { label: 'Dollars', scope: { columnTypes: ['money'] }, format: { ...decimals(0), prefix: '$' } },
    time: {
      label: 'Time of day',
      scope: { dataTypes: ['date'] },
      format: { cellFormatType: 'date', dateFormat: 'HH:mm:ss' },
    },
    side: {
      label: 'Side',
      scope: { columns: ['side'] },
      visual: {
        type: 'badge',
        values: [
          { value: 'Buy', style: { color: 'var(--adaptable-color-info)' } },
          { value: 'Sell', style: { color: 'var(--adaptable-color-warn)' } },
        ],
      },
    },
    trend: { label: 'Trend', scope: { columns: ['trend'] }, visual: { type: 'sparkline', shape: 'area' } },
    change: {
      label: 'Change on the day',
      scope: { columns: ['change'] },
      format: { ...decimals(2), multiplyBy: 100, suffix: '%' },
      visual: { type: 'colorScale', colors: [RED, 'transparent', GREEN], min: -0.04, max: 0.04 },
    },
    filled: {
      label: 'Filled',
      scope: { columns: ['filled'] },
      format: { ...decimals(0), multiplyBy: 100, suffix: '%' },
      visual: { type: 'dataBar' },
    },
    gain: {
      label: 'Gain',
      scope: { columns: ['pnl'] },
      condition: when('[pnl] > 0'),
      style: { color: GREEN },
    },
    loss: { label: 'Loss', scope: { columns: ['pnl'] }, condition: when('[pnl] < 0'), style: { color: RED } },
  },
  flashingCell: {
    flashingCells: {
      price: { label: 'Last price', scope: { columns: ['price'] } },
      jump: {
        label: 'Rows that jump',
        scope: { columns: ['price'] },
        condition: when('PERCENT_CHANGE([price]) > 0.15'),
        flashTarget: 'Row',
      },
    },
  },
  alert: {
    alerts: {
      jump: {
        label: 'Price jump',
        scope: { columns: ['price'] },
        condition: when('PERCENT_CHANGE([price]) > 2'),
        type: 'info',
        message: '[symbol] moved more than 2%, to [price].',
        toast: false,
      },
      deskLoss: {
        label: 'Desk loss limit',
        trigger: 'aggregate',
        condition: when('SUM([pnl], GROUP_BY([desk])) < -750000'),
        type: 'warning',
        message: '[desk] has lost more than $750,000.',
      },
      lot: {
        label: 'Round lots',
        trigger: 'edit',
        scope: { columns: ['quantity'] },
        condition: when('[quantity] <= 0 OR [quantity] % 100 != 0'),
        message: 'A quantity is a positive multiple of 100.',
      },
    },
  },
  dashboard: {
    top: {
      widgets: [
        { id: 'name', type: 'application-name' },
        { id: 'view', type: 'view' },
        { id: 'styles', type: 'styledCell' },
        { id: 'flashing', type: 'flashingCell' },
        { id: 'calculate', type: 'calculatedColumn' },
        { id: 'filter', type: 'grid-filter' },
        { id: 'search', type: 'quickSearch', align: 'end' },
        { id: 'undo', type: 'undo-redo', align: 'end' },
        { id: 'alerts', type: 'alert', align: 'end' },
        { id: 'export', type: 'export', align: 'end' },
        { id: 'theme', type: 'theme', align: 'end' },
        { id: 'settings', type: 'settingsPanel', align: 'end' },
      ],
    },
    bottom: {
      widgets: [
        { id: 'count', type: 'row-count' },
        { id: 'chips', type: 'filter-chips' },
        { id: 'summary', type: 'selection-summary', align: 'end' },
        { id: 'note', type: 'info', value: 'Simulated trades and prices', align: 'end' },
        { id: 'feed', type: 'custom', value: 'feed', align: 'end' },
      ],
    },
    customWidgets: { feed: () => <Feed /> },
  },
  view: {
    currentViewId: 'desks',
    views: [
      {
        id: 'desks',
        label: 'By desk',
        columns: [
          { id: 'book', groupBy: ['desk', 'sector'], width: 190 },
          ...['symbol', 'side', 'traded', 'quantity', 'filled', 'price', 'change', 'trend'].map((id) => ({
            id,
          })),
          { id: 'value', aggregation: 'sum' },
          { id: 'pnl', aggregation: 'sum' },
        ],
        grandTotalRow: 'bottom',
        ...rules,
      },
      {
        id: 'movers',
        label: 'Top movers',
        columns: [
          'symbol',
          'desk',
          'side',
          'quantity',
          'open',
          'price',
          'change',
          'trend',
          'value',
          'pnl',
        ].map((id) => ({ id })),
        columnSorting: [{ columnId: 'change', dir: 'desc' }],
        ...rules,
      },
      {
        id: 'risk',
        label: 'P&L by sector and desk',
        pivotGroupColumns: [{ id: 'sectors', groupBy: ['sector'] }],
        pivotColumns: [{ columnId: 'desk' }],
        pivotAggregationColumns: [{ columnId: 'pnl', aggregation: 'sum' }],
        showTotalColumns: 'end',
        grandTotalRow: 'bottom',
        ...rules,
      },
    ],
  },
};

export default function Blotter(): ReactNode {
  const [rows] = useState(market.rows);
  return (
    <Adaptable.Provider adaptableId="blotter" primaryKey="id" data={rows} defaultState={defaultState}>
      <Adaptable.UI />
    </Adaptable.Provider>
  );
}
