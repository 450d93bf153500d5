import { DataSource, InfiniteTable, useInfiniteColumnCell, type InfiniteTablePropColumns } from 'gridshell';
import type { ReactNode } from 'react';
import { loadCountries, type Country } from '../data/countries.ts';

function Years(): ReactNode {
  const { rawValue } = useInfiniteColumnCell<Country>();
  return <meter min={40} max={85} value={rawValue} aria-label={`${rawValue} years`} style={{ flex: 1 }} />;
}

const columns: InfiniteTablePropColumns<Country> = {
  country: { field: 'country', header: 'Country', renderValue: ({ value }) => <strong>{value}</strong> },
  income: {
    field: 'income',
    type: 'number',
    name: 'Income',
    header: ({ columnSortInfo }) => (columnSortInfo?.dir === -1 ? 'Income, richest first' : 'Income'),
    valueFormatter: ({ value }) => `$${value.toLocaleString()}`,
    style: ({ rawValue }) => (rawValue < 2000 ? { color: 'var(--gs-error)' } : undefined),
  },
  health: {
    field: 'health',
    header: 'Life expectancy',
    defaultWidth: 240,
    valueFormatter: ({ value }) => value.toFixed(1),
    render: ({ renderBag }) => (
      <>
        {renderBag.value} <Years />
      </>
    ),
  },
  summary: {
    header: 'In words',
    defaultWidth: 340,
    wrapText: true,
    valueGetter: ({ data }) =>
      `${data.country}, in ${data.region}, has ${data.population.toLocaleString()} people.`,
  },
};

export default function Rendering(): ReactNode {
  return (
    <DataSource<Country> primaryKey="id" data={loadCountries}>
      <InfiniteTable<Country> columns={columns} rowHeight={32} />
    </DataSource>
  );
}
