import { useState } from 'react';
import { expect, test } from 'vitest';
import { DataSource, InfiniteTable } from '../../../../src/grid/index.ts';
import { mount } from '../../../support/mount.tsx';
import { numbered, reader, tradeColumns } from '../../support.tsx';

test('live pagination asks for pages until the viewport is full, and again at the end', async () => {
  const all = numbered(40);
  function Feed() {
    const [rows, setRows] = useState(all.slice(0, 4));
    const more = ({ livePaginationCursor: cursor, changes }) =>
      changes.livePaginationCursor && cursor && setRows(all.slice(0, cursor + 4));
    return (
      <DataSource
        primaryKey="id"
        data={rows}
        livePagination
        livePaginationCursor={({ length }) => length}
        onDataParamsChange={more}
      >
        <InfiniteTable columns={tradeColumns} />
      </DataSource>
    );
  }
  const grid = reader(mount(<Feed />).container);
  await expect.poll(() => grid.element().ariaRowCount).toBe('13');
  grid.element().scrollTop = 1e6;
  await expect.poll(() => grid.element().ariaRowCount).toBe('17');
});
