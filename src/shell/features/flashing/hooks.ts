import { useMemo } from 'react';
import type { ColumnTransform } from '../../core/feature.ts';
import { useColumnModel, useDataSource, useGridRef, useShellStore } from '../../core/hooks.ts';
import { useBeforePaint } from '../../ui/context.tsx';
import { useLiveRules, useModule, useRuleProblems } from '../rules/index.ts';

const loadFlasher = () => import('./flasher.ts');

/** The flasher is the transform's own memory of recent updates, so the two begin and end together. */
export function useFlashes(): ColumnTransform | undefined {
  const store = useShellStore();
  const dataSource = useDataSource();
  const columnModel = useColumnModel();
  const gridRef = useGridRef();
  const rules = useLiveRules('flashingCell');
  const module = useModule(loadFlasher, rules);
  const flasher = useMemo(
    () =>
      module && rules.length
        ? new module.Flasher({ store, dataSource, columnModel, gridRef }, rules)
        : undefined,
    [store, dataSource, columnModel, gridRef, module, rules],
  );
  useBeforePaint(() => flasher?.start(), [flasher]);
  return flasher?.transform;
}

export function FlashingEffects(): null {
  useRuleProblems('flashingCell');
  return null;
}
