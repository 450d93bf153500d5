import { defineFeature } from '../../core/feature.ts';
import type { GridColumn } from '../../core/services/grid-types.ts';
import { useLeadingColumn } from '../../core/view-grid/use-leading-column.ts';
import { MENUS_STRINGS, menusFeature } from '../menus/index.ts';
import { adaptView } from './adapt-view.ts';
import { TreeSource } from './TreeSource.tsx';

const TREE_COLUMN: GridColumn = { renderTreeIcon: true };

/** Rows that hold other rows. */
export const treeFeature = defineFeature({
  id: 'tree',
  uses: ['dataSource', 'i18n'],
  requires: [menusFeature],
  rowModel: { Source: TreeSource, adaptView },
  create({ dataSource, i18n }) {
    function expansionItems() {
      const words = i18n.strings(MENUS_STRINGS);
      const { treeApi } = dataSource.api;
      return [
        { key: 'expand-all', label: words.expandAll, onAction: () => treeApi.expandAll() },
        { key: 'collapse-all', label: words.collapseAll, onAction: () => treeApi.collapseAll() },
      ];
    }
    return { cellMenu: [{ group: 'rows', items: expansionItems }] };
  },
  useTableProps: function useTreeColumn(props) {
    return useLeadingColumn(props, TREE_COLUMN);
  },
});
