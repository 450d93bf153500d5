import { render } from '@testing-library/react';
import { StrictMode } from 'react';
import { DataSource, InfiniteTable, TreeDataSource } from '../../src/grid/index.ts';
import { reader, tradeColumns, trades } from './support.tsx';

/** As `show`, for jsdom, where a grid has no layout and renders its first rows. */
export function renderGrid({ source = {}, table = {}, tree = false } = {}) {
  const Source = tree ? TreeDataSource : DataSource;
  const apis = {};
  const element = (more = {}) => (
    <StrictMode>
      <Source primaryKey="id" data={trades} {...source} {...more.source}>
        <InfiniteTable
          columns={tradeColumns}
          onReady={(ready) => Object.assign(apis, ready)}
          {...table}
          {...more.table}
        />
      </Source>
    </StrictMode>
  );
  const { container, rerender, unmount } = render(element());
  return { ...reader(container), ...apis, container, unmount, update: (more) => rerender(element(more)) };
}
