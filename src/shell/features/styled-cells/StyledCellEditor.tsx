import type { ReactNode } from 'react';
import type { DataType } from '../../../../expressions/values/index.ts';
import {
  matchesScope,
  type CellStyle,
  type CellVisual,
  type ResolvedColumn,
} from '../../../../state/index.ts';
import { useStrings, useView } from '../../core/hooks.ts';
import { Segmented } from '../../ui/choices.tsx';
import { Field } from '../../ui/Field.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Tabs } from '../../ui/Tabs.tsx';
import { optionsOf, RuleEditor, StyleFields, tidy, type Draft } from '../rule-editor/index.ts';
import { FormatFields } from './FormatFields.tsx';
import { Samples } from './Samples.tsx';
import { STYLED_CELLS_LAZY_STRINGS } from './lazy-strings.ts';
import { VisualFields } from './VisualFields.tsx';

const VISUAL_TYPES: Partial<Record<CellVisual['type'], DataType>> = {
  dataBar: 'number',
  colorScale: 'number',
  sparkline: 'array',
};
const TABS = ['format', 'style', 'visual'] as const;

interface StyledCellEditorProps {
  draft: Draft<'styledCell'>;
  hasDraft: boolean;
  onClose: () => void;
}

export function StyledCellEditor({ draft, hasDraft, onClose }: StyledCellEditorProps): ReactNode {
  const words = useStrings(STYLED_CELLS_LAZY_STRINGS);
  const { rule, change } = draft;
  const typeIn = ({ dataType }: ResolvedColumn): DataType => (rule.figure ? 'number' : dataType);
  const types = Object.values(useView().columnsById).flatMap((column) =>
    matchesScope(rule.scope, column) ? typeIn(column) : [],
  );
  const neededTypes = [rule.visual && VISUAL_TYPES[rule.visual.type], rule.format?.cellFormatType].filter(
    (type) => type !== undefined,
  );
  const missingType = neededTypes.find((type) => !types.includes(type));
  return (
    <RuleEditor
      draft={draft}
      hasDraft={hasDraft}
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
            <Segmented<CellStyle['textAlign'] | 'auto'>
              value={rule.style?.textAlign ?? 'auto'}
              options={optionsOf({ auto: words.automatic, ...words.aligns })}
              onChange={(align) =>
                change({
                  style: tidy({
                    ...rule.style,
                    textAlign: align === 'auto' ? undefined : align,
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
