import { useEffect, useMemo, useState, type ComponentProps, type ReactNode } from 'react';
import { isDeepEqual } from '../../../../expressions/values/index.ts';
import { PreviewDialog } from '../../core/dialogs/PreviewDialog.tsx';
import { useColumnSet, useI18n, useNotifier, useShellStore, useStrings } from '../../core/hooks.ts';
import { useStable } from '../../core/react.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Field, Group } from '../../ui/Field.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { ExpressionField } from '../expression-editor/index.ts';
import {
  checkOptionsOf,
  compileCondition,
  conditionColumnsOf,
  conditionOf,
  RULE_LAZY_STRINGS,
  setRule,
  type Kind,
} from '../rules/index.ts';
import type { Draft } from './draft.ts';
import { scopeText } from './RuleList.tsx';
import { ScopeFields } from './ScopeFields.tsx';
import { tidy, withoutUndefined } from './tidy.ts';

interface RuleEditorProps<K extends Kind> {
  draft: Draft<K>;
  words: { one: string; create: string };
  /** Without it, the rule has no scope to choose. */
  exclusions?: ComponentProps<typeof ScopeFields>['exclusions'];
  needsCondition?: boolean;
  conditionHint?: string;
  /** The name of a rule that is given none. By default its scope. */
  defaultLabel?: string;
  /** Goes between the name and the scope. */
  lead?: ReactNode;
  /** The user has done work on the rule before this editor opened. */
  hasDraft?: boolean;
  preview: ReactNode;
  onClose: () => void;
  children: ReactNode;
}

/** Name, scope and condition on one side, and the kind's own fields on the other. Styles and flashes show in the grid at once. */
export function RuleEditor<K extends Kind>(props: RuleEditorProps<K>): ReactNode {
  const shared = useStrings(RULE_LAZY_STRINGS);
  const store = useShellStore();
  const notifier = useNotifier();
  const i18n = useI18n();
  const { draft, words, exclusions, needsCondition, conditionHint, lead, preview, onClose, children } = props;
  const { kind, id, isNew, rule } = draft;
  const [initialRule] = useState(rule);
  const change = draft.change as Draft<Kind>['change'];
  const common = useStrings(COMMON_STRINGS);
  const covered = scopeText({ store, i18n }, rule.scope);
  const defaultLabel = props.defaultLabel ?? covered;
  const set = useColumnSet();
  const columns = useMemo(() => conditionColumnsOf(set, rule), [set, rule]);
  const { problem } = compileCondition(set, kind, rule);
  const lacksCondition = needsCondition && !conditionOf(rule);
  const lacksColumns = exclusions && covered === shared.noColumns;
  const isValid = !problem && !lacksCondition && !lacksColumns;
  const label = rule.label.trim() || defaultLabel;
  const condition = conditionOf(rule) ? rule.condition : undefined;
  const saved = useStable(
    withoutUndefined({ ...rule, label, scope: exclusions && tidy(rule.scope ?? {}), condition }),
  );

  useEffect(() => {
    // An alert that is half written must not fire.
    if (kind !== 'alert' && isValid) notifier.attempt(() => setRule(store, kind, id, saved, isNew));
  }, [store, notifier, kind, id, isNew, isValid, saved]);

  const apply = (): void => setRule(store, kind, id, saved, isNew);
  return (
    <PreviewDialog
      title={isNew ? words.create : words.one}
      size="large"
      canApply={isValid}
      hasDraft={props.hasDraft || !isDeepEqual(rule, initialRule)}
      onApply={apply}
      onClose={onClose}
    >
      <div className="gs-rule-editor">
        <div className="gs-stack">
          <Field label={common.name}>
            <TextInput
              value={rule.label}
              placeholder={defaultLabel === shared.noColumns ? undefined : defaultLabel}
              onChange={(text) => change({ label: text })}
            />
          </Field>
          {lead}
          {exclusions && (
            <ScopeFields scope={rule.scope} exclusions={exclusions} onChange={(scope) => change({ scope })} />
          )}
          {conditionHint && <span className="gs-field-hint">{conditionHint}</span>}
          <ExpressionField
            label={needsCondition ? shared.condition : shared.optionalCondition}
            value={rule.condition?.expression ?? ''}
            onChange={(expression) => change({ condition: { type: 'booleanExpression', expression } })}
            columns={columns}
            {...checkOptionsOf(kind, rule)}
          />
        </div>
        <div className="gs-stack">
          <Group title={shared.preview}>{preview}</Group>
          {children}
        </div>
      </div>
    </PreviewDialog>
  );
}
