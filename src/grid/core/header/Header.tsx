import { memo, type ReactNode } from 'react';
import type { PaneProps } from '../cells/GridRow.tsx';
import { GroupHeaderRow } from './GroupHeaderRow.tsx';
import { HeaderCell } from './HeaderCell.tsx';

function HeaderView<T>(props: PaneProps<T>): ReactNode {
  const { table, columns, pageIndex } = props;
  const { groupDepth } = table.columns;
  const footer = table.parts.findAnswer((part) => part.getHeaderFooter?.());
  const height = table.viewport.headerRowHeight + (footer?.height ?? 0);
  return (
    <div role="rowgroup" className="gs-header" style={footer?.headerStyle}>
      {Array.from({ length: groupDepth }, (_, depth) => (
        <GroupHeaderRow key={depth} {...props} depth={depth} />
      ))}
      <div role="row" aria-rowindex={groupDepth + 1} className="gs-header-row" style={{ height }}>
        {columns.map((column) => (
          <HeaderCell key={column.key} table={table} column={column} pageIndex={pageIndex} footer={footer} />
        ))}
      </div>
    </div>
  );
}

/** All header rows of a pane. Scrolling down, and changes of the rows, do not render it again. */
export const Header = memo(HeaderView) as typeof HeaderView;
