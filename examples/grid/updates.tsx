import {
  DataSource,
  FlashingColumnCell,
  InfiniteTable,
  useDataSourceApi,
  type InfiniteTablePropColumns,
} from 'gridshell';
import { useEffect, useRef, type ReactNode } from 'react';

interface Quote {
  id: number;
  price: number;
}

const COUNT = 2000;
const quotes: Quote[] = Array.from({ length: COUNT }, (_, i) => ({
  id: i + 1,
  price: 100 + ((i * 37) % 900),
}));

const columns: InfiniteTablePropColumns<Quote> = {
  id: { field: 'id', header: 'Quote' },
  price: {
    field: 'price',
    header: 'Simulated price',
    type: 'number',
    valueFormatter: ({ value }) => value.toFixed(2),
    components: { ColumnCell: FlashingColumnCell },
  },
};

function Feed(): ReactNode {
  const api = useDataSourceApi<Quote>();
  const lastId = useRef(COUNT);
  useEffect(() => {
    const tick = (): void => {
      const moved = api.getOriginalDataArray().filter(() => Math.random() < 0.03);
      void api.updateDataArray(moved.map(({ id, price }) => ({ id, price: price + Math.random() - 0.5 })));
    };
    const timer = setInterval(tick, 100);
    return () => clearInterval(timer);
  }, [api]);
  function addQuote(): void {
    lastId.current++;
    void api.addData({ id: lastId.current, price: 1005 });
  }
  return (
    <p className="example-bar">
      <button onClick={addQuote}>Add a quote</button>
      <button onClick={() => api.removeDataByPrimaryKey(api.getPrimaryKeyByIndex(0))}>
        Remove the first
      </button>
    </p>
  );
}

export default function Updates(): ReactNode {
  return (
    <DataSource<Quote> primaryKey="id" data={quotes} defaultSortInfo={{ field: 'price', dir: -1 }}>
      <Feed />
      <InfiniteTable<Quote> columns={columns} rowHeight={32} />
    </DataSource>
  );
}
