import { createElement, useEffect, useMemo, type ReactNode } from 'react';
import { useFeature } from '../../core/feature-context.tsx';
import type { ColumnTransform } from '../../core/feature.ts';
import {
  useActiveRules,
  useExpressionRevision,
  useGridRef,
  useColumnModel,
  useI18n,
  useLabelsOf,
  useShellStore,
  useView,
} from '../../core/hooks.ts';
import type { SourceProps, TableProps } from '../../core/services/grid-types.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { useLiveRules, useModule, useRuleProblems } from '../rules/index.ts';
import { StyledCellsContext } from './context.ts';
import { isMeasured } from './ranges.ts';
import { styledTransform } from './transform.ts';
import { valueWriterOf } from './value-text.ts';

const CLOCK_MS = 60_000;

const loadVisuals = () => import('./visuals.tsx');
const RangeFollower = onDemand(async () => (await loadVisuals()).RangeFollower);

/** Adds the current view's styles, formats and visuals to the columns that they cover. */
export function useCellStyles(): ColumnTransform | undefined {
  const store = useShellStore();
  const columnModel = useColumnModel();
  const i18n = useI18n();
  const { ranges } = useFeature(StyledCellsContext);
  const rules = useLiveRules('styledCell');
  const rulesWithVisuals = useMemo(() => rules.filter(({ visual }) => visual), [rules]);
  const visuals = useModule(loadVisuals, rulesWithVisuals);
  return useMemo(() => {
    if (!rules.length) return undefined;
    return styledTransform({ store, columnModel, i18n, ranges }, rules, visuals);
  }, [store, columnModel, i18n, ranges, rules, visuals]);
}

/** Gives the headers of a pivot the formats of the columns that it pivots by. */
export function usePivotKeyFormats(props: SourceProps): SourceProps {
  const { columnsById } = useView();
  const { locale } = useI18n();
  const rules = useLiveRules('styledCell');
  const labelsOf = useLabelsOf();
  const levels = props.pivotBy;
  const pivotBy = useMemo(
    () =>
      levels?.map((level) => ({
        ...level,
        formatKey:
          labelsOf(columnsById[level.field])?.textOf ??
          valueWriterOf(rules, columnsById[level.field], 'group', locale),
      })),
    [levels, rules, columnsById, labelsOf, locale],
  );
  return pivotBy ? { ...props, pivotBy } : props;
}

/** Reports the columns in view after each commit that changes them, so that only those are scanned for their ranges. */
export function useColumnsInView(props: TableProps): TableProps {
  const { ranges } = useFeature(StyledCellsContext);
  const rules = useActiveRules('styledCell');
  if (!rules.some(({ visual }) => isMeasured(visual))) return props;
  return {
    ...props,
    onRenderRangeChange(range) {
      props.onRenderRangeChange?.(range);
      ranges.setColumnSpan({ start: range.start[1], end: range.end[1] });
    },
  };
}

/** Renders the cells again when a condition or a range may have changed though their own rows have not. */
export function StyledCellsEffects(): ReactNode {
  const gridRef = useGridRef();
  const rules = useLiveRules('styledCell');
  const readsRows = rules.some(({ test }) => test?.dependsOnRows);
  const readsClock = rules.some(({ test }) => test?.dependsOnClock);
  const revision = useExpressionRevision(readsRows);
  useRuleProblems('styledCell');
  useEffect(() => {
    if (readsRows || readsClock) gridRef.get()?.refreshCells();
  }, [gridRef, readsRows, readsClock, revision]);
  useEffect(() => {
    if (!readsClock) return undefined;
    const timer = setInterval(() => gridRef.get()?.refreshCells(), CLOCK_MS);
    return () => clearInterval(timer);
  }, [gridRef, readsClock]);
  const needsRanges = rules.some(({ visual }) => isMeasured(visual));
  return needsRanges && createElement(RangeFollower);
}
