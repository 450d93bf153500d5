import type { ReactNode } from 'react';
import { toNumber, toText, type DataType } from '../../../../expressions/values/index.ts';
import { matchesScope, type CellVisual, type StyledCell } from '../../../../state/index.ts';
import { useI18n, useStrings, useView } from '../../core/hooks.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import { Segmented } from '../../ui/choices.tsx';
import { Field } from '../../ui/Field.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Tabs } from '../../ui/Tabs.tsx';
import { optionsOf, RuleEditor, StyleFields, tidy, useDraft, type RuleTarget } from '../rule-editor/index.ts';
import { toCss } from '../rules/index.ts';
import { FormatFields } from './FormatFields.tsx';
import { formatterOf } from '../../core/formats/index.ts';
import { barStyle, renderBadge, renderSparkline, scaleStyle } from './looks.tsx';
import { isMeasured, type Range } from './ranges.ts';
import { STYLED_CELLS_STRINGS } from './strings.ts';
import { VisualFields } from './VisualFields.tsx';

const VISUAL_TYPES: Partial<Record<CellVisual['type'], DataType>> = {
  dataBar: 'number',
  colorScale: 'number',
  sparkline: 'array',
};
const TABS = ['format', 'style', 'visual'] as const;

/** Sample numbers span the visual's own bounds, and else are of a size that suits the format. */
function sampleRange({ format, visual }: StyledCell): Range {
  const unit = (format?.cellFormatType === 'number' && Math.abs(format.multiplyBy ?? 1)) || 1;
  const bounds: Partial<Range> = isMeasured(visual) ? visual : {};
  const max = bounds.max ?? (unit > 1 ? 87.654 : 1234.567) / unit;
  return { min: bounds.min ?? max * -0.4, max };
}

function Samples({ rule, type }: { rule: StyledCell; type: DataType }): ReactNode {
  const { locale } = useI18n();
  const { style = {}, format, visual } = rule;
  const range = sampleRange(rule);
  const { sampleText, preview } = useStrings(STYLED_CELLS_STRINGS);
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

export function StyledCellEditor({ argument, onClose }: DialogProps<RuleTarget>): ReactNode {
  const words = useStrings(STYLED_CELLS_STRINGS);
  const draft = useDraft('styledCell', argument);
  const { rule, change } = draft;
  const types = Object.values(useView().columnsById).flatMap((column) =>
    matchesScope(rule.scope, column) ? column.dataType : [],
  );
  const neededTypes = [rule.visual && VISUAL_TYPES[rule.visual.type], rule.format?.cellFormatType].filter(
    (type) => type !== undefined,
  );
  const missingType = neededTypes.find((type) => !types.includes(type));
  return (
    <RuleEditor
      draft={draft}
      words={words}
      exclusions={['excludeDataCells', 'excludeAggregatedCells', 'excludeRowGroupColumns']}
      preview={<Samples rule={rule} type={neededTypes[0] ?? types[0] ?? 'text'} />}
      onClose={onClose}
    >
      <Tabs defaultValue={TABS.find((name) => rule[name]) ?? TABS[0]}>
        <Tabs.List aria-label={words.one}>
          {TABS.map((name) => (
            <Tabs.Trigger key={name} name={name}>
              {words[name]}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        <Tabs.Content name="format">
          <FormatFields format={rule.format} onChange={(format) => change({ format })} />
        </Tabs.Content>
        <Tabs.Content name="style">
          <StyleFields style={rule.style} onChange={(style) => change({ style })} />
          <Field inline label={words.align}>
            <Segmented<string>
              value={rule.style?.textAlign ?? 'auto'}
              options={optionsOf({ auto: words.automatic, ...words.aligns })}
              onChange={(align) =>
                change({
                  style: tidy({
                    ...rule.style,
                    textAlign: align === 'auto' ? undefined : (align as 'start'),
                  }),
                })
              }
            />
          </Field>
        </Tabs.Content>
        <Tabs.Content name="visual">
          <VisualFields visual={rule.visual} onChange={(visual) => change({ visual })} />
        </Tabs.Content>
      </Tabs>
      {missingType && <Notice>{words.needsType(words.dataTypes[missingType])}</Notice>}
    </RuleEditor>
  );
}
