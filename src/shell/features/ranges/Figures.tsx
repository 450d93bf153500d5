import { useEffect, useRef, useState, type ReactNode } from 'react';
import {
  useDataSourceState,
  type CellSelectionSummary,
  type InfiniteTableCellSelectionApi,
} from '../../../grid/index.ts';
import { useI18n, useRefresher, useStrings } from '../../core/hooks.ts';
import { followSummary } from './follow-summary.ts';
import { RANGES_STRINGS } from './strings.ts';

const FIGURES = ['count', 'sum', 'average', 'min', 'max'] as const;

type Selection = InfiniteTableCellSelectionApi<any>;

/** The state is a new object for each change of the rows, and reading none of it leaves their work in its slices. */
export function Figures({ selection }: { selection: Selection }): ReactNode {
  return <Summary selection={selection} state={useDataSourceState()} />;
}

/** As in a spreadsheet, one cell has no summary. */
function Summary({ selection, state }: { selection: Selection; state: object }): ReactNode {
  const { locale } = useI18n();
  const words = useStrings(RANGES_STRINGS);
  const [summary, setSummary] = useState<CellSelectionSummary>();
  const follower = useRef<ReturnType<typeof followSummary>>(undefined);
  const refresher = useRefresher();
  useEffect(() => {
    follower.current = followSummary(selection, setSummary, [refresher.job]);
    return follower.current.stop;
  }, [selection, refresher]);
  useEffect(() => follower.current?.refresh(), [state]);

  if (summary && !summary.complete) return <span className="gs-muted">{words.notLoaded}</span>;
  if (!summary || summary.cells < 2) return null;
  const textOf = (value: number): string =>
    value.toLocaleString(
      locale,
      Math.abs(value) < 1 ? { maximumSignificantDigits: 6 } : { maximumFractionDigits: 4 },
    );
  return (
    <div role="group" aria-label={words.summary} className="gs-selection-summary">
      {FIGURES.map(
        (name) =>
          summary[name] !== null && (
            <span key={name}>
              <span className="gs-muted">{words[name]}</span> <bdi>{textOf(summary[name])}</bdi>
            </span>
          ),
      )}
    </div>
  );
}
