import { Paintbrush } from 'lucide-react';
import { createElement, useEffect, useMemo, type ReactNode } from 'react';
import { matchesScope } from '../../../../state/index.ts';
import { useFreshness, useShell, useShellState } from '../../core/context.ts';
import type { Feature } from '../../core/feature.ts';
import type { Shell } from '../../core/shell.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { ruleApi } from '../rules/api.ts';
import { useLiveRules } from '../rules/conditions.ts';
import { useModule } from '../rules/use-module.ts';
import { styledTransform } from './transform.ts';
import type { StyledCellsApi } from './types.ts';

const loadVisuals = () => import('./visuals.tsx');
const loadSettings = () => import('./settings.tsx');
const RangeFollower = onDemand(async () => (await loadVisuals()).RangeFollower);

function createApi(shell: Shell): StyledCellsApi {
  const { create, update, remove, all } = ruleApi(shell, 'styledCell');
  return {
    createStyledCell: create,
    updateStyledCell: update,
    deleteStyledCell: remove,
    getStyledCells: all,
    getStyledCellsForColumn(columnId) {
      const column = shell.columnOf(columnId);
      return shell.rules.styledCell.filter(({ scope }) => column && matchesScope(scope, column));
    },
  };
}

function Mounted(): ReactNode {
  const { selectors } = useShell();
  const isMeasured = ({ visual }: { visual?: { type: string } }): boolean =>
    visual?.type === 'dataBar' || visual?.type === 'colorScale';
  return (
    useShellState((state) => selectors.selectActiveRules(state).styledCell.some(isMeasured)) &&
    createElement(RangeFollower)
  );
}

/** Conditional styles, formats and visuals. Styles and formats are there for the first paint; visuals load on first use. */
export const styledCellsFeature: Feature = {
  api: (shell) => ({ styledCellsApi: createApi(shell) }),
  widgets: {
    styledCell: {
      label: (strings) => strings.styledCells.title,
      View: onDemand(async () => (await loadSettings()).StyledCellsWidget),
    },
  },
  sections: [
    {
      id: 'styledCell',
      label: (strings) => strings.styledCells.title,
      icon: Paintbrush,
      Content: onDemand(async () => (await loadSettings()).StyledCellsSection),
    },
  ],
  dialogs: { styledCell: onDemand(async () => (await import('./StyledCellEditor.tsx')).StyledCellEditor) },
  columnMenu(items, { shell, column }) {
    if (column.kind !== 'data') return items;
    const columnId = 'columnId' in column ? column.columnId : column.id;
    const own = shell.rules.styledCell.findLast(
      ({ scope }) => scope?.columns?.length === 1 && scope.columns[0] === columnId,
    );
    const onAction = (): void => shell.openDialog('styledCell', { id: own?.id, columnId });
    return [
      ...items,
      {
        key: 'styledCell',
        label: shell.strings.styledCells.styleColumn,
        icon: createElement(Paintbrush),
        onAction,
      },
    ];
  },
  useColumnTransform() {
    const shell = useShell();
    const { locale } = shell;
    const rules = useLiveRules('styledCell');
    const visuals = useModule(
      loadVisuals,
      useMemo(() => rules.filter(({ visual }) => visual), [rules]),
    );
    const version = useFreshness(rules.some(({ test }) => test?.dependsOnRows));
    const canAge = rules.some(({ test }) => test?.dependsOnRows || test?.dependsOnClock);
    useEffect(() => {
      if (canAge) shell.grid.get()?.refreshCells();
    }, [shell, canAge, version]);
    useEffect(() => {
      if (!rules.some(({ test }) => test?.dependsOnClock)) return undefined;
      const timer = setInterval(() => shell.grid.get()?.refreshCells(), 60_000);
      return () => clearInterval(timer);
    }, [shell, rules]);
    return useMemo(
      () => (rules.length ? styledTransform(shell, rules, locale, visuals) : undefined),
      [shell, rules, locale, visuals],
    );
  },
  Mounted,
};
