import { Adaptable, type AdaptableUserState } from 'gridshell';
import type { ReactNode } from 'react';
import url from '../../node_modules/vega-datasets/data/flights-200k.json?url';
import { read } from '../data/read.ts';

const flights = read(url, 'flights-200k.json');

const defaultState: AdaptableUserState = {
  config: { applicationName: 'Flights' },
  theme: 'auto',
  globalEntities: {
    columnDefaults: { width: 160 },
    availableColumns: {
      id: { field: 'id', label: 'Flight', dataType: 'number', width: 110 },
      hour: { expression: 'FLOOR(FIELD("time"))', label: 'Hour', dataType: 'number', width: 110 },
      distance: { field: 'distance', label: 'Miles', dataType: 'number' },
      delay: { field: 'delay', label: 'Delay, minutes', dataType: 'number', width: 190 },
      haul: {
        expression: "[distance] < 500 ? 'Short' : [distance] < 1500 ? 'Medium' : 'Long'",
        label: 'Haul',
        dataType: 'text',
      },
      late: { expression: '[delay] >= 15', label: 'Late', dataType: 'boolean', width: 110 },
      overMean: {
        expression: 'ROUND([delay] - AVG([delay], GROUP_BY([hour])))',
        label: "Over its hour's mean",
        dataType: 'number',
        width: 190,
      },
    },
    fields: { time: { dataType: 'number', label: 'Time of day, in hours' } },
  },
  styledCell: {
    tenths: {
      label: 'One decimal',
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
        columns: ['id', 'hour', 'distance', 'haul', 'delay', 'overMean', 'late'].map((id) => ({ id })),
      },
      {
        id: 'byHour',
        label: 'Mean delay by hour',
        pivotGroupColumns: [{ id: 'hours', groupBy: ['hour'] }],
        pivotColumns: [{ columnId: 'haul' }],
        pivotAggregationColumns: [{ columnId: 'delay', aggregation: 'avg' }],
        showTotalColumns: 'end',
        styledCells: ['tenths'],
      },
      {
        id: 'charts',
        label: 'How delays build up',
        columns: ['id', 'hour', 'distance', 'haul', 'delay', 'late'].map((id) => ({ id })),
        styledCells: ['tenths'],
        charts: [
          {
            id: 'delays',
            label: 'Mean delay by hour',
            type: 'line',
            x: 'hour',
            y: [{ columnId: 'delay', aggregation: 'avg' }],
            splitBy: 'haul',
          },
          {
            id: 'traffic',
            label: 'Flights by hour',
            type: 'area',
            x: 'hour',
            splitBy: 'haul',
            stacked: true,
          },
          { id: 'distances', type: 'scatter', x: 'distance', y: [{ columnId: 'delay' }] },
        ],
      },
    ],
  },
};

export default function Flights(): ReactNode {
  return (
    <Adaptable.Provider adaptableId="flights" primaryKey="id" data={flights} defaultState={defaultState}>
      <Adaptable.UI />
    </Adaptable.Provider>
  );
}
