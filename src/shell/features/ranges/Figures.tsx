import { useEffect, useRef, useState, type ReactNode } from 'react';
import { isDeepEqual } from '../../../../expressions/values/index.ts';
import type { CellFormat } from '../../../../state/index.ts';
import {
  useDataSourceState,
  type CellSelectionSummary,
  type InfiniteTableCellSelectionApi,
} from '../../../grid/index.ts';
import { columnFormatOf, formatterOf } from '../../core/formats/index.ts';
import { useColumnModel, useI18n, useRefresher, useRules, useStrings } from '../../core/hooks.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import { followSummary } from './follow-summary.ts';
import { RANGES_LAZY_STRINGS } from './lazy-strings.ts';

const FIGURES = ['count', 'sum', 'average', 'min', 'max'] as const;

/** The most that `Intl.NumberFormat` takes in every browser. */
const MAX_FRACTION_DIGITS = 20;

type Selection = InfiniteTableCellSelectionApi<RowData>;

/** A double is rounded for reading. An exact figure shows its `digits`. */
function formatFigure(figure: number, digits: string | undefined, locale: string | undefined): string {
  if (digits !== undefined) {
    const format = new Intl.NumberFormat(locale, { maximumFractionDigits: MAX_FRACTION_DIGITS });
    return format.format(digits as `${number}`);
  }
  const rounding = Math.abs(figure) < 1 ? { maximumSignificantDigits: 6 } : { maximumFractionDigits: 4 };
  return figure.toLocaleString(locale, rounding);
}

/** The format that all the summed columns share, if they do. Bins are left out, since a sum is no bin. */
function useSharedFormat(source: CellSelectionSummary['source']): CellFormat | undefined {
  const rules = useRules();
  const columnModel = useColumnModel();
  const [first, ...others] = (source?.columnIds ?? []).map((id) => {
    const column = columnModel.find(id);
    return column?.kind === 'data'
      ? columnFormatOf(rules, column, source?.areAggregates ? 'aggregate' : 'data')
      : undefined;
  });
  const isShared = others.every((format) => isDeepEqual(format, first));
  return isShared && first?.cellFormatType === 'number' ? { ...first, binWidth: undefined } : undefined;
}

/** The state is a new object for each change of the rows, and reading none of it leaves their work in its slices. */
export function Figures({ selection }: { selection: Selection }): ReactNode {
  return <Summary selection={selection} state={useDataSourceState()} />;
}

/** As in a spreadsheet, one cell has no summary. */
function Summary({ selection, state }: { selection: Selection; state: object }): ReactNode {
  const { locale } = useI18n();
  const words = useStrings(RANGES_LAZY_STRINGS);
  const [summary, setSummary] = useState<CellSelectionSummary>();
  const follower = useRef<ReturnType<typeof followSummary>>(undefined);
  const refresher = useRefresher();
  useEffect(() => {
    follower.current = followSummary(selection, setSummary, [refresher]);
    return follower.current.stop;
  }, [selection, refresher]);
  useEffect(() => follower.current?.refresh(), [state]);
  const format = useSharedFormat(summary?.source);

  if (summary && !summary.complete) return <span className="gs-muted">{words.notLoaded}</span>;
  if (!summary || summary.cells < 2) return null;
  const write = format && formatterOf(format, locale);
  return (
    <div role="group" aria-label={words.summary} className="gs-selection-summary">
      {FIGURES.map((name) => {
        const figure = summary[name];
        if (figure === null) return null;
        const digits = name === 'count' || name === 'average' ? undefined : summary.exact?.[name];
        const formatted = name === 'count' ? undefined : write?.(digits ?? figure, 'number');
        return (
          <span key={name}>
            <span className="gs-muted">{words[name]}</span>{' '}
            <bdi>{formatted ?? formatFigure(figure, digits, locale)}</bdi>
          </span>
        );
      })}
    </div>
  );
}
