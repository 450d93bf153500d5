import type { ReactNode } from 'react';
import { toNumber, toText, type DataType } from '../../../../expressions/values/index.ts';
import type { StyledCell } from '../../../../state/index.ts';
import { formatterOf, shownFactorOf } from '../../core/formats/index.ts';
import { useI18n, useStrings } from '../../core/hooks.ts';
import { toCss } from '../rules/index.ts';
import { barStyle, renderBadge, renderSparkline, scaleStyle } from './looks.tsx';
import { isMeasured, type Range } from './ranges.ts';
import { STYLED_CELLS_LAZY_STRINGS } from './lazy-strings.ts';

/** Sample numbers span the visual's own bounds, and else are of a size that suits the format. */
function sampleRange({ format, visual }: StyledCell): Range {
  const unit = (format?.cellFormatType === 'number' && Math.abs(shownFactorOf(format))) || 1;
  const bounds: Partial<Range> = isMeasured(visual) ? visual : {};
  const max = bounds.max ?? (unit > 1 ? 87.654 : 1234.567) / unit;
  return { min: bounds.min ?? max * -0.4, max };
}

/** A few cells as a rule would show them. */
export function Samples({ rule, type }: { rule: StyledCell; type: DataType }): ReactNode {
  const { locale } = useI18n();
  const { style = {}, format, visual } = rule;
  const range = sampleRange(rule);
  const { sampleText, preview } = useStrings(STYLED_CELLS_LAZY_STRINGS);
  const listed = visual?.type === 'badge' ? (visual.values ?? []).slice(0, 2).map(({ value }) => value) : [];
  const samples: Record<DataType, unknown[]> = {
    number: [range.min, (range.min + range.max) / 2, range.max],
    text: [sampleText, ...listed],
    date: [new Date(2025, 2, 9, 14, 5), new Date(2025, 10, 28, 9, 30)],
    boolean: [true, false],
    array: [
      [3, 5, 4, 7, 6, 9],
      [8, 6, 7, 3, 4, 2],
    ],
  };
  const renderSample = (value: unknown, index: number): ReactNode => {
    const text = (format && formatterOf(format, locale)(value, type)) ?? toText(value);
    const bar = visual?.type === 'dataBar' && barStyle(visual, toNumber(value), range);
    const scale = visual?.type === 'colorScale' && scaleStyle(visual, toNumber(value), range);
    const chart =
      visual?.type === 'sparkline' && Array.isArray(value) && renderSparkline(visual, value, () => preview);
    return (
      <div
        key={index}
        className={bar ? 'gs-data-bar' : undefined}
        style={{ textAlign: type === 'number' ? 'end' : undefined, ...toCss(style), ...scale, ...bar }}
      >
        {chart || (visual?.type === 'badge' ? renderBadge(visual, value, text) : text)}
      </div>
    );
  };
  return <div className="gs-samples">{samples[type].map(renderSample)}</div>;
}
