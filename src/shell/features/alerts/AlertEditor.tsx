import type { ReactNode } from 'react';
import type { AlertTrigger } from '../../../../state/index.ts';
import {
  useColumnModel,
  useDataSource,
  useI18n,
  useIsLazy,
  useShellStore,
  useStrings,
} from '../../core/hooks.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import { Checkbox, Segmented } from '../../ui/choices.tsx';
import { Field } from '../../ui/Field.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Select } from '../../ui/Select.tsx';
import { optionsOf, RuleEditor, useDraft, type RuleTarget } from '../rule-editor/index.ts';
import { MessageWriter } from './messages.ts';
import { ALERTS_LAZY_STRINGS } from './lazy-strings.ts';

const EXAMPLES: Record<AlertTrigger, (column: string) => string> = {
  rowChanged: (column) => `PERCENT_CHANGE([${column}]) > 5`,
  rowAdded: (column) => `[${column}] > 1000`,
  rowRemoved: (column) => `[${column}] > 1000`,
  aggregate: (column) => `SUM([${column}]) > '5M'`,
  timeWindow: (column) => `ROW_CHANGE(COUNT([${column}], 3), TIMEFRAME('1m'))`,
  edit: (column) => `[${column}] < 0`,
};

export function AlertEditor({ argument, onClose }: DialogProps<RuleTarget>): ReactNode {
  const words = useStrings(ALERTS_LAZY_STRINGS);
  const store = useShellStore();
  const dataSource = useDataSource();
  const columnModel = useColumnModel();
  const i18n = useI18n();
  const isLazy = useIsLazy();
  const draft = useDraft('alert', argument);
  const { rule, change } = draft;
  const { trigger = 'rowChanged', type = 'info', toast = true } = rule;
  const column = Object.values(store.view.columnsById).find(
    ({ dataType, field }) => dataType === 'number' && field !== dataSource.primaryKey,
  );
  const data = isLazy ? undefined : dataSource.api.getOriginalDataArray()[0];
  const writer = new MessageWriter({ store, dataSource, columnModel, i18n });
  const preview = (
    <Notice type={type}>
      <strong>{rule.label || words.one}</strong>
      {writer.messageOf(rule, { data, describe: () => words.triggers[trigger] })}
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
      <Field label={words.message} hint={trigger === 'aggregate' ? words.totalHint : words.messageHint}>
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
