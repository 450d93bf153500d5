import { useCallback, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { getOwn, type ValueTest } from '../../../../expressions/values/index.ts';
import { runSliced } from '../../../base/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useI18n, useStrings } from '../../core/hooks.ts';
import { countInBins, type Bin } from './bins.ts';
import { FiltersContext } from './context.ts';
import { FILTERS_LAZY_STRINGS } from './lazy-strings.ts';
import { useWork } from './use-work.ts';

const STEPS = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };

interface HistogramProps {
  columnId: string;
  /** A bar is dimmed if its start and its middle both fail. */
  test?: ValueTest;
  onPick: (bin: Bin) => void;
}

/** How a column's numbers are spread. A click, or an arrow key, filters by one bar's range. */
export function Histogram({ columnId, test, onPick }: HistogramProps): ReactNode {
  const words = useStrings(FILTERS_LAZY_STRINGS);
  const i18n = useI18n();
  const { columnValues } = useFeature(FiltersContext);
  const countBins = useCallback(
    async (signal: AbortSignal) => {
      const cells = await columnValues.readCells(columnId, { among: 'otherFilters', signal });
      return runSliced(countInBins(cells), signal);
    },
    [columnValues, columnId],
  );
  const { value: bins } = useWork(countBins);
  const [current, setCurrent] = useState(-1);
  // The empty element keeps the room until the bins are counted.
  if (!bins) return <div className="gs-histogram" />;
  if (bins.length === 0) return null;

  const text = (number: number): string =>
    number.toLocaleString(i18n.locale, { maximumSignificantDigits: 15 });
  const labelOf = ({ from, to, count }: Bin): string => words.bar(text(from), text(to), text(count));
  const greatestCount = Math.max(...bins.map(({ count }) => count));
  const pick = (event: KeyboardEvent | MouseEvent, index: number): void => {
    if (!bins[index]) return;
    event.preventDefault();
    setCurrent(index);
    onPick(bins[index]);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = getOwn(STEPS, event.key);
    if (step) pick(event, current + step);
  };
  const isDimmed = ({ from, to }: Bin): boolean => !!test && !test(from) && !test((from + to) / 2);
  return (
    <div className="gs-histogram" dir="ltr">
      <div
        role="slider"
        tabIndex={0}
        aria-label={words.histogram}
        aria-valuemin={0}
        aria-valuemax={bins.length - 1}
        aria-valuenow={Math.max(current, 0)}
        aria-valuetext={labelOf(bins[Math.max(current, 0)])}
        onKeyDown={onKeyDown}
      >
        {bins.map((bin, index) => (
          <span
            key={index}
            title={labelOf(bin)}
            data-dimmed={isDimmed(bin) || undefined}
            onClick={(event) => pick(event, index)}
          >
            <span style={{ height: bin.count ? `max(2px, ${(bin.count / greatestCount) * 100}%)` : 0 }} />
          </span>
        ))}
      </div>
      <div className="gs-inline gs-spread gs-field-hint">
        <span>{text(bins[0].from)}</span>
        <span>{text(bins[bins.length - 1].to)}</span>
      </div>
    </div>
  );
}
