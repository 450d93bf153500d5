import { DataSource, InfiniteTable, type InfiniteTablePropColumns } from 'gridshell';
import 'gridshell/grid.css';

const trades = [
  { id: 1, name: 'Bund', value: 13150 },
  { id: 2, name: 'Gilt', value: 3930 },
];
const columns: InfiniteTablePropColumns<(typeof trades)[number]> = {
  name: { field: 'name' },
  value: { field: 'value', type: 'number' },
};

export const GridAlone = () => (
  <DataSource primaryKey="id" data={trades}>
    <InfiniteTable columns={columns} />
  </DataSource>
);
