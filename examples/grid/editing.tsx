import {
  DataSource,
  InfiniteTable,
  type InfiniteTablePropColumns,
  type InfiniteTablePropColumnTypes,
} from 'gridshell';
import type { ReactNode } from 'react';
import { loadCountries, type Country } from '../data/countries.ts';

const columnTypes: InfiniteTablePropColumnTypes<Country> = {
  number: {
    shouldAcceptEdit: ({ value }) =>
      Number(value) >= 0 || new Error(`"${value}" is not a number of zero or more.`),
    getValueToPersist: ({ value }) => (value === '' ? null : Number(value)),
  },
};

const columns: InfiniteTablePropColumns<Country> = {
  country: { field: 'country', header: 'Country (read-only)', defaultEditable: false },
  region: { field: 'region', header: 'Region' },
  population: { field: 'population', header: 'Population', type: 'number' },
  income: { field: 'income', header: 'Income', type: 'number' },
  health: { field: 'health', header: 'Life expectancy', type: 'number' },
};

export default function Editing(): ReactNode {
  return (
    <DataSource<Country> primaryKey="id" data={loadCountries} selectionMode="multi-cell">
      <InfiniteTable<Country>
        columns={columns}
        columnTypes={columnTypes}
        rowHeight={32}
        columnDefaultEditable
        keepEditorOnReject
        spreadsheetKeys
      />
    </DataSource>
  );
}
