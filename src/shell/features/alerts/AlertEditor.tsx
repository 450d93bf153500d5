import type { ReactNode } from 'react';
import type { AlertTrigger } from '../../../../state/index.ts';
import { useShell } from '../../core/context.ts';
import type { DialogProps } from '../../core/feature.ts';
import { Checkbox, Segmented } from '../../ui/choices.tsx';
import { Field } from '../../ui/Field.tsx';
import { TextInput } from '../../ui/inputs.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Select } from '../../ui/Select.tsx';
import { optionsOf } from '../rules/options.ts';
import { RuleEditor, useDraft, type RuleTarget } from '../rules/RuleEditor.tsx';
import { messageOf } from './log.ts';

const EXAMPLES: Record<AlertTrigger, (column: string) => string> = {
  rowChanged: (column) => `PERCENT_CHANGE([${column}]) > 5`,
  rowAdded: (column) => `[${column}] > 1000`,
  rowRemoved: (column) => `[${column}] > 1000`,
  aggregate: (column) => `SUM([${column}]) > '5M'`,
  timeWindow: (column) => `ROW_CHANGE(COUNT([${column}], 3), TIMEFRAME('1m'))`,
  edit: (column) => `[${column}] < 0`,
};

export function AlertEditor({ argument, onClose }: DialogProps<RuleTarget>): ReactNode {
  const shell = useShell();
  const words = shell.strings.alerts;
  const draft = useDraft('alert', argument);
  const { rule, change } = draft;
  const { trigger = 'rowChanged', type = 'info', toast = true } = rule;
  const column = Object.values(shell.view.columnsById).find(
    ({ dataType, field }) => dataType === 'number' && field !== shell.props.primaryKey,
  );
  const data = shell.sourceProps?.lazyLoad ? undefined : shell.dataSourceApi.getOriginalDataArray()[0];
  const preview = (
    <Notice type={type}>
      <strong>{rule.label || words.one}</strong>
      {messageOf(shell, rule, { data, describe: () => words.triggers[trigger] })}
    </Notice>
  );
  const lead = (
    <Field label={words.when}>
      <Select
        value={trigger}
        options={optionsOf(words.triggers)}
        onChange={(next) => change({ trigger: next })}
      />
    </Field>
  );
  return (
    <RuleEditor
      draft={draft}
      words={words}
      lead={lead}
      exclusions={trigger === 'rowChanged' || trigger === 'edit' ? [] : undefined}
      needsCondition={trigger === 'aggregate' || trigger === 'timeWindow'}
      conditionHint={words.example(EXAMPLES[trigger](column?.id ?? 'price'))}
      defaultLabel={words.triggers[trigger]}
      preview={preview}
      onClose={onClose}
    >
      <Field label={words.message} hint={words.messageHint}>
        <TextInput
          value={rule.message ?? ''}
          onChange={(message) => change({ message: message || undefined })}
        />
      </Field>
      <Field label={words.severity}>
        <Segmented
          value={type}
          options={optionsOf(words.types)}
          onChange={(next) => change({ type: next })}
        />
      </Field>
      {trigger !== 'edit' && (
        <Checkbox checked={toast} onChange={(next) => change({ toast: next })}>
          {words.toast}
        </Checkbox>
      )}
    </RuleEditor>
  );
}
