import type { KeyboardEvent } from 'react';
import type { Row } from '../../../engine/index.ts';
import { Expander, indent } from '../../core/cells/Expander.tsx';
import type { CellActions } from '../../core/cells/types.ts';
import type { GridColumn } from '../../core/columns/types.ts';
import type { KeyVetoes } from '../events/types.ts';
import type { CellPart, GridFeature, RowLook } from '../../table/feature.ts';
import type { Grid } from '../../table/grid.ts';

const isTreeColumn = <T,>(column: GridColumn<T>): boolean =>
  !!(column.renderTreeIcon ?? column.renderTreeIconForParentNode ?? column.renderTreeIconForLeafNode);

/** The icons, indents and keys of tree nodes. */
export class Tree<T> implements GridFeature<T> {
  private readonly grid: Grid<T>;

  readonly cellPart: CellPart<T> = {
    name: 'treeIcon',
    renderer: (column, row) => {
      const forKind = row.isParentNode
        ? column.renderTreeIconForParentNode
        : column.renderTreeIconForLeafNode;
      return row.isTreeNode && isTreeColumn(column) && (forKind ?? column.renderTreeIcon ?? true);
    },
    stock: ({ rowInfo: row, toggleCurrentTreeNode }) => {
      const { strings, data } = this.grid;
      const disabled = row.rowDisabled || (row.isParentNode && data.tree!.isReadOnly(row));
      const label = row.nodeExpanded ? strings.collapse : strings.expand;
      return (
        <Expander
          open={row.nodeExpanded}
          label={label}
          disabled={disabled}
          onToggle={toggleCurrentTreeNode}
        />
      );
    },
  };

  constructor(grid: Grid<T>) {
    this.grid = grid;
  }

  decorateRow(row: Row<T>, look: RowLook<T>): void {
    if (!row.isTreeNode) return;
    look.attributes['aria-level'] = row.treeNesting + 1;
    look.attributes['aria-expanded'] = row.nodeExpanded;
    if (row.treeNesting)
      look.cells.push((column, cell) => isTreeColumn(column) && indent(cell, row.treeNesting));
  }

  cellActions(row: Row<T>): Partial<CellActions> {
    return {
      toggleCurrentTreeNode: () =>
        row.isParentNode && this.grid.data.tree!.setOpen(row.nodePath, !row.nodeExpanded),
    };
  }

  onKeyDown(event: KeyboardEvent, vetoes: KeyVetoes): boolean {
    const { navigation } = this.grid.features;
    const { activeRow: row, activeColumn: column } = navigation;
    // A node is a row with data, so Enter edits its other cells where they are editable.
    if (!row?.isParentNode || vetoes.preventNavigation || (column?.computedEditable && !isTreeColumn(column)))
      return false;
    const open = navigation.opensBy(event, row.nodeExpanded);
    if (open !== undefined) this.grid.data.tree!.setOpen(row.nodePath, open);
    return open !== undefined;
  }
}
