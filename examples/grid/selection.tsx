import {
  DataSource,
  InfiniteTable,
  type DataSourcePropRowSelection_MultiRow,
  type InfiniteTablePropColumns,
} from 'gridshell';
import { useState, type ReactNode } from 'react';
import { loadCountries, type Country } from '../data/countries.ts';

const columns: InfiniteTablePropColumns<Country> = {
  population: { field: 'population', header: 'Population', type: 'number' },
  health: { field: 'health', header: 'Life expectancy', type: 'number' },
};

export default function Selection(): ReactNode {
  const [selection, setSelection] = useState<DataSourcePropRowSelection_MultiRow>({
    defaultSelection: false,
    selectedRows: [['South Asia']],
  });
  return (
    <DataSource<Country>
      primaryKey="id"
      data={loadCountries}
      defaultGroupBy={[{ field: 'region' }]}
      rowSelection={selection}
      onRowSelectionChange={setSelection}
      useGroupKeysForMultiRowSelection
    >
      <code className="example-bar">{JSON.stringify(selection)}</code>
      <InfiniteTable<Country>
        columns={columns}
        groupColumn={{
          header: 'Country',
          field: 'country',
          defaultWidth: 320,
          renderSelectionCheckBox: true,
        }}
        keyboardNavigation="row"
        rowHeight={32}
      />
    </DataSource>
  );
}
