import {
  DataSource,
  InfiniteTable,
  type InfiniteTablePropColumns,
  type InfiniteTablePropColumnTypes,
} from 'gridshell';
import type { ReactNode } from 'react';
import { loadCountries, type Country } from '../data/countries.ts';

const columnTypes: InfiniteTablePropColumnTypes<Country> = {
  whole: { defaultWidth: 160, valueFormatter: ({ value }) => value?.toLocaleString() },
};

const columns: InfiniteTablePropColumns<Country> = {
  country: { field: 'country', header: 'Country', defaultWidth: 220 },
  region: { field: 'region', header: 'Region', defaultFlex: 1, minWidth: 180 },
  population: { field: 'population', header: 'Population', type: ['number', 'whole'], columnGroup: 'people' },
  health: {
    field: 'health',
    header: 'Life expectancy',
    type: 'number',
    defaultWidth: 160,
    columnGroup: 'people',
  },
  income: { field: 'income', header: 'Each, $', type: ['number', 'whole'], columnGroup: 'income' },
  total: {
    header: 'In all, $m',
    type: ['number', 'whole'],
    columnGroup: 'income',
    valueGetter: ({ data }) => Math.round((data.income * data.population) / 1e6),
  },
};

export default function Columns(): ReactNode {
  return (
    <DataSource<Country> primaryKey="id" data={loadCountries} defaultSortInfo={[{ id: 'total', dir: -1 }]}>
      <InfiniteTable<Country>
        columns={columns}
        columnTypes={columnTypes}
        columnGroups={{ people: { header: 'People' }, income: { header: 'Income' } }}
        defaultColumnPinning={{ country: 'start' }}
        rowHeight={32}
      />
    </DataSource>
  );
}
