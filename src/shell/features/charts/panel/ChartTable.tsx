import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { useI18n, useStrings } from '../../../core/hooks.ts';
import { Button } from '../../../ui/index.ts';
import type { FigureModel, PointModel, Slice } from '../data/model.ts';
import { CHARTS_LAZY_STRINGS } from '../common/lazy-strings.ts';
import type { ChartResult } from './use-chart.ts';
import type { Filtering } from './use-filtering.ts';

const ROWS_PER_PAGE = 250;

interface Table {
  headers: Slice[];
  rowCount: number;
  rowAt: (index: number) => { header: Slice; cells: string[] };
}

function tableOfFigures(xLabel: string, { categories, series, scales }: FigureModel): Table {
  return {
    headers: [{ label: xLabel }, ...series.map(({ label, split }) => ({ label, filter: split?.filter }))],
    rowCount: categories.length,
    rowAt: (index) => ({
      header: categories[index],
      cells: series.map(({ values, scaleIndex }) => {
        const value = values[index];
        return value === null ? '' : scales[scaleIndex].write(value);
      }),
    }),
  };
}

function tableOfPoints({ series, scales, xScale }: PointModel): Table {
  const points = series.flatMap((each) => each.points.map((point) => ({ point, of: each })));
  return {
    headers: [
      { label: xScale.label },
      ...series.map(({ label, split }) => ({ label, filter: split?.filter })),
    ],
    rowCount: points.length,
    rowAt(index) {
      const { point, of } = points[index];
      const text = scales[of.scaleIndex].write(point[1]);
      return {
        header: { label: xScale.write(point[0]) },
        cells: series.map((each) => (each === of ? text : '')),
      };
    },
  };
}

/** The table is one tab stop, and the arrow keys move among its buttons. */
function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const buttons = [...event.currentTarget.querySelectorAll<HTMLElement>('th > button')];
  const position = buttons.findIndex((button) => button === event.target);
  const targets: Record<string, number | undefined> = {
    ArrowDown: position + 1,
    ArrowUp: position - 1,
    Home: 0,
    End: buttons.length - 1,
  };
  const next = buttons[targets[event.key] ?? -1];
  if (!next) return;
  event.preventDefault();
  next.focus();
}

interface ChartTableProps {
  result: ChartResult;
  summary: string;
  filtering: Filtering;
}

/** A chart's figures as text. Each category and each value of the split is a button that filters the grid. */
export function ChartTable({ result: { plan, model }, summary, filtering }: ChartTableProps): ReactNode {
  const words = useStrings(CHARTS_LAZY_STRINGS);
  const { locale } = useI18n();
  const [limit, setLimit] = useState(ROWS_PER_PAGE);
  const { headers, rowCount, rowAt } =
    model.kind === 'points' ? tableOfPoints(model) : tableOfFigures(plan.x.label, model);
  const rows = Array.from({ length: Math.min(rowCount, limit) }, (_, index) => rowAt(index));

  function renderHeader(slice: Slice): ReactNode {
    if (!filtering.canFilter(slice)) return slice.label;
    const onClick = ({ currentTarget }: { currentTarget: HTMLElement }): void => {
      // A bin's row gives way to narrower bins, and the focus would go with it.
      if (plan.type === 'histogram') currentTarget.closest<HTMLElement>('[tabindex="0"]')?.focus();
      filtering.pick([slice]);
    };
    return (
      <button
        type="button"
        tabIndex={-1}
        title={words.filterBy(slice.label)}
        aria-pressed={filtering.isPicked(slice)}
        onClick={onClick}
      >
        {slice.label}
      </button>
    );
  }

  // A row keeps its key when others are filtered away, so that its button keeps the focus.
  const keyOf = ({ filter }: Slice, index: number): string => JSON.stringify(filter ?? index);
  return (
    <div role="group" aria-label={summary} tabIndex={0} className="gs-chart-table" onKeyDown={moveFocus}>
      <table aria-label={plan.title}>
        <thead>
          <tr>
            {headers.map((header, index) => (
              <th key={header.filter ? `${header.label} ${keyOf(header, index)}` : index} scope="col">
                {renderHeader(header)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ header, cells }, index) => (
            <tr key={keyOf(header, index)}>
              <th scope="row">{renderHeader(header)}</th>
              {cells.map((text, position) => (
                <td key={position}>{text}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rowCount > limit && (
        <Button variant="text" size="small" onClick={() => setLimit(limit + ROWS_PER_PAGE)}>
          {words.moreRows((rowCount - limit).toLocaleString(locale))}
        </Button>
      )}
    </div>
  );
}
