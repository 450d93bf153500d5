import { useCallback, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { runSliced } from '../../../base/index.ts';
import { useColumnModel, useDataSource, useI18n, useShellStore, useStrings } from '../../core/hooks.ts';
import type { ValueTest } from './active.ts';
import { histogramOf, type Bin } from './scan.ts';
import { FILTERS_STRINGS } from './strings.ts';
import { useWork } from './use-work.ts';

interface HistogramProps {
  columnId: string;
  /** A bar is dimmed if its start and its middle both fail. */
  test?: ValueTest;
  onPick: (bin: Bin) => void;
}

/** How a column's numbers are spread. A click, or an arrow key, filters by one bar's range. */
export function Histogram({ columnId, test, onPick }: HistogramProps): ReactNode {
  const words = useStrings(FILTERS_STRINGS);
  const store = useShellStore();
  const dataSource = useDataSource();
  const columnModel = useColumnModel();
  const i18n = useI18n();
  const { value: bins } = useWork(
    useCallback(
      (signal) =>
        runSliced(histogramOf({ dataSource, columnModel }, store.view.columnsById[columnId]), signal),
      [store, dataSource, columnModel, columnId],
    ),
  );
  const [current, setCurrent] = useState(-1);
  if (!bins?.length) return !bins && <div className="gs-histogram" />;

  const text = (number: number): string =>
    number.toLocaleString(i18n.locale, { maximumSignificantDigits: 15 });
  const labelOf = ({ from, to, count }: Bin): string => words.bar(text(from), text(to), text(count));
  const most = Math.max(...bins.map(({ count }) => count));
  const pick = (event: KeyboardEvent | MouseEvent, index: number): void => {
    if (!bins[index]) return;
    event.preventDefault();
    setCurrent(index);
    onPick(bins[index]);
  };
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
        onKeyDown={(event) =>
          pick(
            event,
            current + ({ ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 }[event.key] ?? NaN),
          )
        }
      >
        {bins.map((bin, index) => (
          <span
            key={index}
            title={labelOf(bin)}
            data-dimmed={(test && !test(bin.from) && !test((bin.from + bin.to) / 2)) || undefined}
            onClick={(event) => pick(event, index)}
          >
            <span style={{ height: bin.count ? `max(2px, ${(bin.count / most) * 100}%)` : 0 }} />
          </span>
        ))}
      </div>
      <div className="gs-inline gs-spread gs-field-hint">
        <span>{text(bins[0].from)}</span>
        <span>{text(bins.at(-1)!.to)}</span>
      </div>
    </div>
  );
}
