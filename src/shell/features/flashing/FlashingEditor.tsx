import type { ReactNode } from 'react';
import { useShellState, useStrings } from '../../core/hooks.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import { Segmented } from '../../ui/choices.tsx';
import { Field } from '../../ui/Field.tsx';
import { NumberInput } from '../../ui/NumberInput.tsx';
import { Tabs } from '../../ui/Tabs.tsx';
import { ALERTS_LAZY_STRINGS } from '../alerts/index.ts';
import { optionsOf, RuleEditor, StyleFields, useDraft, type RuleTarget } from '../rule-editor/index.ts';
import { FLASHING_LAZY_STRINGS } from './lazy-strings.ts';
import { DEFAULT_DURATION_MS, DIRECTIONS, flashStyle } from './styles.ts';

export function FlashingEditor({ argument, onClose }: DialogProps<RuleTarget>): ReactNode {
  const words = useStrings(FLASHING_LAZY_STRINGS);
  const alerts = useStrings(ALERTS_LAZY_STRINGS);
  const defaults = useShellState((state) => state.flashingCell.defaultFlashingStyle);
  const draft = useDraft('flashingCell', argument);
  const { rule, change } = draft;
  const preview = (
    <div className="gs-samples">
      {DIRECTIONS.map((direction) => (
        <div key={direction} style={flashStyle(direction, rule, defaults)}>
          {words.directions[direction]}
        </div>
      ))}
    </div>
  );
  return (
    <RuleEditor
      draft={draft}
      words={words}
      exclusions={['excludeDataCells', 'excludeAggregatedCells']}
      conditionHint={alerts.example('PERCENT_CHANGE([price]) > 1')}
      preview={preview}
      onClose={onClose}
    >
      <Field inline label={words.target}>
        <Segmented
          value={rule.flashTarget ?? 'Cell'}
          options={optionsOf(words.targets)}
          onChange={(flashTarget) => change({ flashTarget })}
        />
      </Field>
      <Field inline label={words.duration}>
        <NumberInput
          value={rule.flashDuration}
          placeholder={String(DEFAULT_DURATION_MS)}
          min={100}
          max={60_000}
          step={100}
          unit={words.milliseconds}
          onChange={(flashDuration) => change({ flashDuration })}
        />
      </Field>
      <Tabs defaultValue={DIRECTIONS[0]}>
        <Tabs.List aria-label={words.one}>
          {DIRECTIONS.map((direction) => (
            <Tabs.Trigger key={direction} name={direction}>
              {words.directions[direction]}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {DIRECTIONS.map((direction) => (
          <Tabs.Content key={direction} name={direction}>
            <StyleFields style={rule[direction]} onChange={(style) => change({ [direction]: style })} />
          </Tabs.Content>
        ))}
      </Tabs>
    </RuleEditor>
  );
}
