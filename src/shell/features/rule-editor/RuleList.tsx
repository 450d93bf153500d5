import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  actions,
  ACTIVE_RULES,
  getRules,
  isRowScope,
  type Rule,
  type Scope,
} from '../../../../state/index.ts';
import { getFocusedElement } from '../../../base/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import {
  useCan,
  useColumnSet,
  useDialogs,
  useI18n,
  useNotifier,
  useRules,
  useShellState,
  useShellStore,
  useStrings,
} from '../../core/hooks.ts';
import type { DialogHandle } from '../../core/services/dialogs.ts';
import type { Services } from '../../core/services/services.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Button } from '../../ui/Button.tsx';
import { Switch } from '../../ui/choices.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { Group } from '../../ui/Field.tsx';
import { useUi } from '../../ui/context.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { MenuButton } from '../../ui/popups.tsx';
import { ReorderList } from '../../ui/ReorderList.tsx';
import { compileCondition, conditionOf, RULE_LAZY_STRINGS, type Kind } from '../rules/index.ts';
import { SettingsContext } from '../settings/index.ts';
import type { RuleTarget } from './draft.ts';
import { RuleButtons } from './RuleButtons.tsx';

type Listed = Rule & { id: string };

interface RuleListProps {
  kind: Kind;
  editor: DialogHandle<RuleTarget>;
  icon: ReactNode;
  words: { title: string; create: string; empty: string; emptyHint: string };
  /** What a rule covers, in place of its scope. */
  describe?(rule: Rule): string;
}

export function scopeText({ store, i18n }: Services<'store' | 'i18n'>, scope: Scope | undefined): string {
  const { view } = store;
  const words = i18n.strings(RULE_LAZY_STRINGS);
  if (!scope || isRowScope(scope)) return words.wholeRow;
  const { columns = [], columnTypes = [], dataTypes = [] } = scope;
  const names = [
    ...columns.map((id) => view.columnsById[id]?.label ?? id),
    ...columnTypes,
    ...dataTypes.map((type) => words.dataTypes[type]),
  ];
  return names.join(', ') || words.noColumns;
}

function useListed(kind: Kind): { on: Listed[]; all: Listed[] } {
  const defined = useShellState((state) => getRules(state, kind));
  return {
    on: useRules()[kind],
    all: Object.entries(defined).map(([id, rule]) => ({ ...rule, id, label: rule.label ?? id })),
  };
}

function RuleRow({
  kind,
  editor,
  rule,
  isOn,
  text,
}: Pick<RuleListProps, 'kind' | 'editor'> & {
  rule: Listed;
  isOn: boolean;
  text: string;
}): ReactNode {
  const words = useStrings(RULE_LAZY_STRINGS);
  const store = useShellStore();
  const dialogs = useDialogs();
  const notifier = useNotifier();
  const common = useStrings(COMMON_STRINGS);
  const { getElement } = useUi();
  const { id, label } = rule;
  const maySwitch = useCan([`${kind}_edit`, 'currentView_edit']);
  const { problem } = compileCondition(useColumnSet(), kind, rule);
  const toggle = (active: boolean): void => {
    const dialog = getFocusedElement(getElement())?.closest('.gs-dialog');
    store.dispatch(actions.setRuleActive({ kind, id, active }));
    // The row moves to the other list, and the keyboard's place goes with it.
    requestAnimationFrame(() =>
      dialog?.querySelector<HTMLElement>(`[data-rule="${CSS.escape(id)}"]`)?.focus(),
    );
  };
  const remove = async (): Promise<void> => {
    const question = {
      title: words.deleteRule(label),
      message: words.deleteWarning,
      confirmLabel: common.delete,
      danger: true,
    };
    if (await dialogs.confirm(question)) store.dispatch(actions.deleteRule({ kind, id }));
  };
  return (
    <>
      <Switch aria-label={label} data-rule={id} checked={isOn} disabled={!maySwitch} onChange={toggle} />
      <div className="gs-grow gs-rule-text">
        <div className="gs-ellipsis">{label}</div>
        {problem ? (
          <div className="gs-field-error">{problem}</div>
        ) : (
          <div className="gs-field-hint gs-ellipsis">
            {[text, conditionOf(rule)].filter(Boolean).join(' · ')}
          </div>
        )}
      </div>
      <RuleButtons
        kind={kind}
        id={id}
        label={label}
        onEdit={(ruleId) => dialogs.open(editor, { id: ruleId })}
        onDelete={() => notifier.attempt(remove)}
      />
    </>
  );
}

/** A section of the settings: the view's rules in their order, then the others. */
export function RuleList({ kind, editor, icon, words, describe }: RuleListProps): ReactNode {
  const store = useShellStore();
  const dialogs = useDialogs();
  const i18n = useI18n();
  const shared = useStrings(RULE_LAZY_STRINGS);
  const { on, all } = useListed(kind);
  const mayArrange = useCan([`${kind}_edit`, 'currentView_edit']);
  const mayEdit = useCan(`${kind}_edit`);
  const off = all.filter(({ id }) => !on.some((rule) => rule.id === id));
  const row = (rule: Listed, isOn: boolean): ReactNode => (
    <RuleRow
      kind={kind}
      editor={editor}
      rule={rule}
      isOn={isOn}
      text={describe?.(rule) ?? scopeText({ store, i18n }, rule.scope)}
    />
  );
  const plainList = (rules: Listed[], isOn: boolean): ReactNode => (
    <ul className="gs-list">
      {rules.map((rule) => (
        <li key={rule.id}>{row(rule, isOn)}</li>
      ))}
    </ul>
  );
  const reorder = (rules: Listed[]): void =>
    store.dispatch(actions.updateView({ changes: { [ACTIVE_RULES[kind]]: rules.map(({ id }) => id) } }));
  const create = mayArrange && (
    <Button icon={<Plus />} onClick={() => dialogs.open(editor)}>
      {words.create}
    </Button>
  );
  const isOrdered = mayArrange && kind !== 'alert' && on.length > 1;
  return (
    <>
      {mayEdit && !mayArrange && <Notice>{shared.viewIsLocked}</Notice>}
      <Group title={all.length ? shared.onHere : words.title} actions={create}>
        {!all.length && <EmptyState icon={icon} title={words.empty} hint={words.emptyHint} />}
        {isOrdered && (
          <>
            <ReorderList
              label={shared.onHere}
              items={on}
              keyOf={({ id }) => id}
              nameOf={({ label }) => label}
              renderItem={(rule) => row(rule, true)}
              onReorder={reorder}
            />
            <span className="gs-field-hint">{shared.orderHint}</span>
          </>
        )}
        {!isOrdered && on.length > 0 && plainList(on, true)}
        {all.length > 0 && on.length === 0 && <span className="gs-muted">{shared.none}</span>}
      </Group>
      {off.length > 0 && <Group title={shared.offHere}>{plainList(off, false)}</Group>}
    </>
  );
}

/** A widget: a menu that switches rules on and off in the view. */
export function RuleMenu({ kind, editor, icon, words }: RuleListProps): ReactNode {
  const shared = useStrings(RULE_LAZY_STRINGS);
  const store = useShellStore();
  const dialogs = useDialogs();
  const { settingsPanelApi } = useFeature(SettingsContext);
  const { on, all } = useListed(kind);
  const mayArrange = useCan([`${kind}_edit`, 'currentView_edit']);
  const switches = all.map(({ id, label }) => {
    const checked = on.some((rule) => rule.id === id);
    return {
      key: `rule ${id}`,
      label,
      checked,
      disabled: !mayArrange,
      onAction: () => store.dispatch(actions.setRuleActive({ kind, id, active: !checked })),
    };
  });
  const commands = [
    mayArrange ? { key: 'create', label: `${words.create}…`, onAction: () => dialogs.open(editor) } : null,
    {
      key: 'manage',
      label: shared.manage,
      onAction: () => settingsPanelApi.showSettingsPopup(kind),
    },
  ];
  return (
    <MenuButton
      icon={icon}
      label={words.title}
      items={() => (all.length ? [...switches, '-', ...commands] : commands)}
    />
  );
}
