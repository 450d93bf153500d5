import type { KeyboardEvent } from 'react';
import type { Row } from '../../../engine/index.ts';
import {
  Expander,
  indent,
  type CellPart,
  type ColumnDefinition,
  type KeyVetoes,
  type RowLook,
  type TablePart,
} from '../../core/index.ts';
import type { Navigation } from '../navigation/index.ts';
import type { TreeModel } from './tree-model.ts';
import type { TreeCore } from './types.ts';

function isTreeColumn<T>(column: ColumnDefinition<T>): boolean {
  return Boolean(
    column.renderTreeIcon ?? column.renderTreeIconForParentNode ?? column.renderTreeIconForLeafNode,
  );
}

/** The icons, indents and keys of tree nodes. */
export class Tree<T> implements TablePart<T> {
  readonly inputStage = 'expand';
  private readonly grid: TreeCore<T>;
  private readonly state: TreeModel<T>;
  private readonly features: { navigation?: Navigation<T> };

  readonly cellParts: CellPart<T>[] = [
    {
      name: 'treeIcon',
      position: 'indent',
      isUsedBy: isTreeColumn,
      indents: (column) => Boolean(column.renderTreeIcon),
      getRenderer: (column, row) => {
        const forKind = row.isParentNode
          ? column.renderTreeIconForParentNode
          : column.renderTreeIconForLeafNode;
        return row.isTreeNode && isTreeColumn(column) && (forKind ?? column.renderTreeIcon ?? true);
      },
      renderStock: ({ rowInfo: row, toggleCurrentTreeNode }) => {
        const { strings } = this.grid;
        const disabled = row.rowDisabled || (row.isParentNode && this.state.isReadOnly(row));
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
    },
  ];

  constructor(grid: TreeCore<T>, state: TreeModel<T>, features: { navigation?: Navigation<T> }) {
    this.grid = grid;
    this.state = state;
    this.features = features;
  }

  decorateRow(row: Row<T>, look: RowLook<T>): void {
    if (!row.isTreeNode) return;
    look.attributes['aria-level'] = row.treeNesting + 1;
    look.attributes['aria-expanded'] = row.nodeExpanded;
    if (row.treeNesting === 0) return;
    look.cells.push((column, cell) => {
      if (isTreeColumn(column)) indent(cell, row.treeNesting);
    });
  }

  getCellContext(row: Row<T>) {
    return {
      toggleCurrentTreeNode: () => row.isParentNode && this.state.setOpen(row.nodePath, !row.nodeExpanded),
    };
  }

  onKeyDown(event: KeyboardEvent, vetoes: KeyVetoes): boolean {
    const { navigation } = this.features;
    if (!navigation) return false;
    const { activeRow: row, activeColumn: column } = navigation;
    if (!row?.isParentNode || vetoes.preventNavigation) return false;
    // A node is a row with data, so Enter edits its other cells where they are editable.
    if (column?.computedEditable && !isTreeColumn(column)) return false;
    const open = navigation.opensBy(event, row.nodeExpanded);
    if (open !== undefined) this.state.setOpen(row.nodePath, open);
    return open !== undefined;
  }
}
