import { Zap } from 'lucide-react';
import { useMemo } from 'react';
import { useBeforePaint, useShell } from '../../core/context.ts';
import type { Feature } from '../../core/feature.ts';
import type { Shell } from '../../core/shell.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { ruleApi } from '../rules/api.ts';
import { useLiveRules } from '../rules/conditions.ts';
import { useModule } from '../rules/use-module.ts';
import type { FlashingCellsApi } from './types.ts';

const loadFlasher = () => import('./flasher.ts');
const loadSettings = () => import('./settings.tsx');

const defaultIdOf = (columnId: string): string => `flash-${columnId}`;

function createApi(shell: Shell): FlashingCellsApi {
  const { create, update, remove, all } = ruleApi(shell, 'flashingCell');
  return {
    createFlashingCell: create,
    updateFlashingCell: update,
    deleteFlashingCell: remove,
    deleteStyledCell: remove,
    getFlashingCells: all,
    getCurrentViewFlashingCells: () => shell.rules.flashingCell,
    createDefaultFlashingCellForColumn(columnId) {
      const column = shell.view.columnsById[columnId];
      if (!column) throw new Error(`There is no column "${columnId}".`);
      const id = defaultIdOf(columnId);
      if (all().some((rule) => rule.id === id)) shell.api.viewApi.addFlashingCellToView(id);
      else create({ id, label: column.label, scope: { columns: [columnId] } });
      return id;
    },
  };
}

/** Flashing the cells and rows that change. */
export const flashingFeature: Feature = {
  api: (shell) => ({ flashingCellsApi: createApi(shell) }),
  widgets: {
    flashingCell: {
      label: (strings) => strings.flashing.title,
      View: onDemand(async () => (await loadSettings()).FlashingWidget),
    },
  },
  sections: [
    {
      id: 'flashingCell',
      label: (strings) => strings.flashing.title,
      icon: Zap,
      Content: onDemand(async () => (await loadSettings()).FlashingSection),
    },
  ],
  dialogs: { flashingCell: onDemand(async () => (await import('./FlashingEditor.tsx')).FlashingEditor) },
  columnMenu(items, { shell, column }) {
    if (column.kind !== 'data') return items;
    const columnId = 'columnId' in column ? column.columnId : column.id;
    const { viewApi, flashingCellsApi } = shell.api;
    const own = shell.rules.flashingCell.find(
      ({ scope }) => scope?.columns?.length === 1 && scope.columns[0] === columnId,
    );
    const onAction = () =>
      own
        ? viewApi.removeFlashingCellFromView(own.id)
        : flashingCellsApi.createDefaultFlashingCellForColumn(columnId);
    return [
      ...items,
      {
        key: 'flashingCell',
        label: shell.strings.flashing.flashColumn,
        checked: !!own,
        hideMenuOnAction: true,
        onAction,
      },
    ];
  },
  useColumnTransform() {
    const shell = useShell();
    const rules = useLiveRules('flashingCell');
    const module = useModule(loadFlasher, rules);
    const flasher = useMemo(
      () => (module && rules.length ? new module.Flasher(shell, rules) : undefined),
      [shell, module, rules],
    );
    useBeforePaint(() => flasher?.start(), [flasher]);
    return flasher?.transform;
  },
};
