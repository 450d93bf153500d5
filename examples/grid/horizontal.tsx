import { DataSource, InfiniteTable, type InfiniteTablePropColumns } from 'gridshell';
import type { ReactNode } from 'react';
import { loadCountries, type Country } from '../data/countries.ts';

const columns: InfiniteTablePropColumns<Country> = {
  health: { field: 'health', header: 'Years', type: 'number', defaultWidth: 90 },
};

export default function Horizontal(): ReactNode {
  return (
    <DataSource<Country> primaryKey="id" data={loadCountries} defaultGroupBy={[{ field: 'region' }]}>
      <InfiniteTable<Country>
        columns={columns}
        groupColumn={{ header: 'Country', field: 'country' }}
        rowHeight={28}
        wrapRowsHorizontally
        repeatWrappedGroupRows
      />
    </DataSource>
  );
}
