import { Adaptable, type AdaptableUserState } from 'gridshell';
import type { ReactNode } from 'react';
import { loadStrikes } from '../data/birdstrikes.ts';

const defaultState: AdaptableUserState = {
  config: { applicationName: 'Bird strikes' },
  theme: 'auto',
  globalEntities: {
    columnTypeDefaults: { money: { width: 130 } },
    availableColumns: {
      id: { field: 'id', label: 'Report', dataType: 'number', width: 90 },
      date: { field: 'date', label: 'Date', dataType: 'date', width: 115 },
      airport: { field: 'airport', label: 'Airport', dataType: 'text', width: 250 },
      state: { field: 'state', label: 'State', dataType: 'text', width: 130 },
      operator: { field: 'operator', label: 'Operator', dataType: 'text', width: 190 },
      aircraft: { field: 'aircraft', label: 'Aircraft', dataType: 'text', width: 120 },
      phase: { field: 'phase', label: 'Phase', dataType: 'text', width: 125 },
      timeOfDay: { field: 'timeOfDay', label: 'Time of day', dataType: 'text', width: 120 },
      species: { field: 'species', label: 'Species', dataType: 'text', width: 180, editable: true },
      size: { field: 'size', label: 'Size', dataType: 'text', width: 100 },
      damage: { field: 'damage', label: 'Damage', dataType: 'text', width: 125 },
      speed: { field: 'speed', label: 'Knots', dataType: 'number', width: 110, editable: true },
      repairCost: {
        field: 'repairCost',
        label: 'Repairs',
        dataType: 'number',
        columnType: 'money',
        editable: true,
      },
      otherCost: {
        field: 'otherCost',
        label: 'Other cost',
        dataType: 'number',
        columnType: 'money',
        editable: true,
      },
      totalCost: {
        expression: '[repairCost] + [otherCost]',
        label: 'Total cost',
        dataType: 'number',
        columnType: 'money',
      },
      repairShare: {
        expression: '[repairCost] / [totalCost]',
        label: 'Repair share',
        dataType: 'number',
        width: 140,
      },
      year: { expression: 'YEAR_OF([date])', label: 'Year', dataType: 'number', width: 90 },
    },
  },
  styledCell: {
    dollars: {
      label: 'Dollars',
      scope: { columnTypes: ['money'] },
      format: { cellFormatType: 'number', prefix: '$', maxFractionDigits: 0 },
    },
    knots: {
      label: 'Whole knots',
      scope: { columns: ['speed'] },
      format: { cellFormatType: 'number', maxFractionDigits: 0 },
    },
    percent: {
      label: 'Percent',
      scope: { columns: ['repairShare'] },
      format: { cellFormatType: 'number', multiplyBy: 100, maxFractionDigits: 0, suffix: '%' },
    },
    costBar: { label: 'Cost bar', scope: { columns: ['totalCost'] }, visual: { type: 'dataBar' } },
    serious: {
      label: 'Serious damage',
      scope: { columns: ['damage'] },
      condition: { type: 'booleanExpression', expression: "[damage] = 'Substantial'" },
      style: { color: 'var(--adaptable-color-error)', fontWeight: 600 },
    },
  },
  view: {
    currentViewId: 'reports',
    views: [
      {
        id: 'reports',
        label: 'All reports',
        columns: [
          { id: 'date', pinned: true },
          ...['airport', 'operator', 'aircraft', 'phase', 'species', 'damage', 'speed', 'totalCost'].map(
            (id) => ({ id }),
          ),
        ],
        styledCells: ['dollars', 'serious'],
      },
      {
        id: 'costliest',
        label: 'Costliest',
        columns: [
          'date',
          'airport',
          'species',
          'damage',
          'repairCost',
          'otherCost',
          'totalCost',
          'repairShare',
        ].map((id) => ({ id })),
        columnSorting: [{ columnId: 'totalCost', dir: 'desc' }],
        columnFilters: [
          { columnId: 'totalCost', predicates: [{ predicateId: 'GreaterThan', inputs: [10000] }] },
        ],
        styledCells: ['dollars', 'percent', 'costBar', 'serious'],
      },
      {
        id: 'byState',
        label: 'By state and airport',
        columns: [
          { id: 'place', groupBy: ['state', 'airport'], width: 340 },
          { id: 'date' },
          { id: 'species', aggregation: 'distinct' },
          { id: 'speed', aggregation: 'avg', width: 130 },
          { id: 'repairCost', aggregation: 'sum', width: 150 },
          { id: 'totalCost', aggregation: 'sum', width: 150 },
          { id: 'repairShare', aggregation: 'expression' },
        ],
        columnSorting: [{ columnId: 'totalCost', dir: 'desc' }],
        groupsCollapsed: true,
        grandTotalRow: 'bottom',
        styledCells: ['dollars', 'knots', 'percent'],
      },
      {
        id: 'yearBySize',
        label: 'Cost by year and size',
        pivotGroupColumns: [{ id: 'years', groupBy: ['year'], width: 140 }],
        pivotColumns: [{ columnId: 'size' }],
        pivotAggregationColumns: [
          { columnId: 'id', aggregation: 'count', label: 'Strikes' },
          { columnId: 'totalCost', aggregation: 'sum', label: 'Cost' },
        ],
        showTotalColumns: 'end',
        grandTotalRow: 'bottom',
        styledCells: ['dollars'],
      },
      {
        id: 'charts',
        label: 'When they happen',
        columns: ['date', 'airport', 'phase', 'timeOfDay', 'species', 'size', 'speed', 'totalCost'].map(
          (id) => ({ id }),
        ),
        styledCells: ['dollars'],
        charts: [
          { id: 'years', label: 'Strikes by year', type: 'bar', x: 'year', splitBy: 'size', stacked: true },
          {
            id: 'phases',
            label: 'Cost by phase of flight',
            type: 'pie',
            x: 'phase',
            y: [{ columnId: 'totalCost', aggregation: 'sum' }],
          },
          { id: 'speeds', label: 'Strikes by speed, in knots', type: 'histogram', x: 'speed' },
        ],
      },
    ],
  },
};

export default function BirdStrikes(): ReactNode {
  return (
    <Adaptable.Provider
      adaptableId="birdstrikes"
      primaryKey="id"
      data={loadStrikes}
      defaultState={defaultState}
    >
      <Adaptable.UI />
    </Adaptable.Provider>
  );
}
