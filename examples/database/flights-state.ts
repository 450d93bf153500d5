import type { AdaptableUserState } from 'gridshell';

const refs = (...ids: string[]): { id: string }[] => ids.map((id) => ({ id }));

/** Views of the flights that the page shows by default. */
export const FLIGHTS_STATE: AdaptableUserState = {
  config: { applicationName: 'Flights on DuckDB' },
  theme: 'auto',
  globalEntities: {
    columnDefaults: { width: 150 },
    availableColumns: {
      flight: { field: 'rowNumber', label: 'Flight', dataType: 'number', width: 130 },
      date: { field: 'date', label: 'Departure', dataType: 'date', width: 180 },
      origin: { field: 'origin', label: 'From', dataType: 'text', width: 110 },
      destination: { field: 'destination', label: 'To', dataType: 'text', width: 110 },
      distance: { field: 'distance', label: 'Miles', dataType: 'number' },
      delay: { field: 'delay', label: 'Delay, minutes', dataType: 'number', width: 190 },
      route: { expression: "[origin] + ' – ' + [destination]", label: 'Route', dataType: 'text' },
      month: { expression: 'MONTH_OF([date])', label: 'Month', dataType: 'number' },
      haul: {
        expression: "[distance] < 500 ? 'Short' : [distance] < 1500 ? 'Medium' : 'Long'",
        label: 'Haul',
        dataType: 'text',
        width: 110,
      },
      pace: {
        expression: '1000 * [delay] / [distance]',
        label: 'Delay per 1,000 miles',
        dataType: 'number',
        width: 272,
      },
    },
  },
  styledCell: {
    tenths: {
      label: 'One decimal',
      scope: { columns: ['pace'] },
      format: { cellFormatType: 'number', minFractionDigits: 1, maxFractionDigits: 1 },
    },
    thousands: {
      label: 'Whole totals',
      scope: { columns: ['flight', 'distance', 'delay'], excludeDataCells: true },
      format: { cellFormatType: 'number', maxFractionDigits: 0 },
    },
    means: {
      label: 'Mean delays',
      scope: { columns: ['delay'], excludeDataCells: true },
      format: { cellFormatType: 'number', minFractionDigits: 1, maxFractionDigits: 1 },
    },
  },
  view: {
    currentViewId: 'all',
    views: [
      {
        id: 'all',
        label: 'All flights',
        columns: refs('flight', 'date', 'origin', 'destination', 'distance', 'haul', 'delay'),
      },
      {
        id: 'late',
        label: 'Long flights, hours late',
        columns: refs('flight', 'date', 'route', 'distance', 'delay', 'pace'),
        columnFilters: [{ columnId: 'delay', predicates: [{ predicateId: 'GreaterThan', inputs: [120] }] }],
        gridFilter: { expression: "[haul] = 'Long'" },
        columnSorting: [{ columnId: 'delay', dir: 'desc' }],
        styledCells: ['tenths'],
      },
      {
        id: 'byAirport',
        label: 'By airport and route',
        columns: [
          { id: 'airports', groupBy: ['origin', 'destination'], width: 240 },
          { id: 'flight', aggregation: 'count', width: 150 },
          { id: 'date' },
          { id: 'distance', aggregation: 'sum' },
          { id: 'delay', aggregation: 'sum' },
          { id: 'pace', aggregation: 'expression' },
        ],
        columnSorting: [{ columnId: 'flight', dir: 'desc' }],
        groupsCollapsed: true,
        grandTotalRow: 'bottom',
        styledCells: ['tenths', 'thousands'],
      },
      {
        id: 'byMonth',
        label: 'Mean delay by month and haul',
        pivotGroupColumns: [{ id: 'months', groupBy: ['month'] }],
        pivotColumns: [{ columnId: 'haul' }],
        pivotAggregationColumns: [{ columnId: 'delay', aggregation: 'avg' }],
        showTotalColumns: 'end',
        grandTotalRow: 'bottom',
        styledCells: ['means'],
        charts: [
          {
            id: 'delays',
            type: 'bar',
            x: 'month',
            y: [{ columnId: 'delay', aggregation: 'avg' }],
            splitBy: 'haul',
          },
        ],
      },
    ],
  },
};
