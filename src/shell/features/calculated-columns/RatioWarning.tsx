import { useEffect, useRef, type ReactNode } from 'react';
import { isRatio, type ColumnSet } from '../../../../expressions/index.ts';
import type { ResolvedView } from '../../../../state/index.ts';
import { useColumnSet, useNotifier, useStrings, useView } from '../../core/hooks.ts';
import { ratioAggregation } from '../../core/view-grid/ratios.ts';
import { CALCULATED_COLUMNS_STRINGS } from './strings.ts';

/** For each ratio on show that is a formula on totals, whether those totals give a true figure. */
function judgeRatios(view: ResolvedView, set: ColumnSet): Map<string, boolean> {
  const ratios = view.columns.filter(
    ({ id, aggregation, visible }) => visible && aggregation === 'expression' && isRatio(set, id),
  );
  return new Map(ratios.map(({ id }) => [id, ratioAggregation(view, set, id) === 'expression']));
}

/** Warns when a change to the view, such as averaging a cost, spoils the totals of a ratio that reads that column. */
export function RatioWarning(): ReactNode {
  const view = useView();
  const set = useColumnSet();
  const { notify } = useNotifier();
  const words = useStrings(CALCULATED_COLUMNS_STRINGS);
  const previous = useRef<{ viewId: string; verdicts: Map<string, boolean> }>(undefined);
  useEffect(() => {
    const before = previous.current?.viewId === view.id ? previous.current.verdicts : undefined;
    const verdicts = judgeRatios(view, set);
    previous.current = { viewId: view.id, verdicts };
    for (const [id, isTrue] of verdicts) {
      if (isTrue || !before?.get(id)) continue;
      notify({ type: 'warning', message: words.mixedTotals(view.columnsById[id].label) });
    }
  }, [view, set, notify, words]);
  return null;
}
