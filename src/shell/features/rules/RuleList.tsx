import { Pencil, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  ACTIVE_RULES,
  actions,
  getRules,
  isRowScope,
  type Rule,
  type Scope,
} from '../../../../state/index.ts';
import { useColumnSet, useRules, useShell, useShellState } from '../../core/context.ts';
import type { Shell } from '../../core/shell.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Switch } from '../../ui/choices.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { Group } from '../../ui/Field.tsx';
import { MenuButton } from '../../ui/popups.tsx';
import { ReorderList } from '../../ui/ReorderList.tsx';
import { conditionOf } from './cells.ts';
import { compileCondition, type Kind } from './conditions.ts';

type Listed = Rule & { id: string };

interface RuleListProps {
  kind: Kind;
  icon: ReactNode;
  words: { title: string; create: string; empty: string; emptyHint: string };
  /** What a rule covers, in place of its scope. */
  describe?: (rule: any) => string;
}

export function scopeText({ view, strings }: Shell, scope: Scope | undefined): string {
  const words = strings.styledCells;
  if (isRowScope(scope)) return words.wholeRow;
  const { columns = [], columnTypes = [], dataTypes = [] } = scope!;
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
  rule,
  isOn,
  text,
}: {
  kind: Kind;
  rule: Listed;
  isOn: boolean;
  text: string;
}): ReactNode {
  const shell = useShell();
  const { styledCells: words, common } = shell.strings;
  const { id, label } = rule;
  const { problem } = compileCondition(useColumnSet(), kind, rule);
  const toggle = (active: boolean): void => {
    shell.dispatch(actions.setRuleActive({ kind, id, active }));
    // The row moves to the other list, and the keyboard's place goes with it.
    requestAnimationFrame(() =>
      document.querySelector<HTMLElement>(`[data-rule="${CSS.escape(id)}"]`)?.focus(),
    );
  };
  const remove = async (): Promise<void> => {
    const question = {
      title: words.deleteRule(label),
      message: words.deleteWarning,
      confirmLabel: common.delete,
      danger: true,
    };
    if (await shell.confirm(question)) shell.dispatch(actions.deleteRule({ kind, id }));
  };
  return (
    <>
      <Switch aria-label={label} data-rule={id} checked={isOn} onChange={toggle} />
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
      <IconButton
        size="small"
        icon={<Pencil />}
        label={words.editRule(label)}
        onClick={() => shell.openDialog(kind, { id })}
      />
      <IconButton
        size="small"
        icon={<Trash2 />}
        label={words.deleteRule(label)}
        onClick={() => shell.attempt(remove)}
      />
    </>
  );
}

/** A section of the settings: the view's rules in their order, then the others. */
export function RuleList({ kind, icon, words, describe }: RuleListProps): ReactNode {
  const shell = useShell();
  const shared = shell.strings.styledCells;
  const { on, all } = useListed(kind);
  const off = all.filter(({ id }) => !on.some((rule) => rule.id === id));
  const row = (rule: Listed, isOn: boolean): ReactNode => (
    <RuleRow kind={kind} rule={rule} isOn={isOn} text={describe?.(rule) ?? scopeText(shell, rule.scope)} />
  );
  const plainList = (rules: Listed[], isOn: boolean): ReactNode => (
    <ul className="gs-list">
      {rules.map((rule) => (
        <li key={rule.id}>{row(rule, isOn)}</li>
      ))}
    </ul>
  );
  const reorder = (rules: Listed[]): void =>
    shell.dispatch(actions.updateView({ changes: { [ACTIVE_RULES[kind]]: rules.map(({ id }) => id) } }));
  const create = (
    <Button icon={<Plus />} onClick={() => shell.openDialog(kind)}>
      {words.create}
    </Button>
  );
  const isOrdered = kind !== 'alert' && on.length > 1;
  return (
    <>
      <Group title={all.length ? shared.onHere : words.title} actions={create}>
        {!all.length && <EmptyState icon={icon} title={words.empty} hint={words.emptyHint} />}
        {isOrdered ? (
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
        ) : on.length ? (
          plainList(on, true)
        ) : (
          all.length > 0 && <span className="gs-muted">{shared.none}</span>
        )}
      </Group>
      {off.length > 0 && <Group title={shared.offHere}>{plainList(off, false)}</Group>}
    </>
  );
}

/** A widget: a menu that switches rules on and off in the view. */
export function RuleMenu({ kind, icon, words }: RuleListProps): ReactNode {
  const shell = useShell();
  const { on, all } = useListed(kind);
  const switches = all.map(({ id, label }) => {
    const checked = on.some((rule) => rule.id === id);
    return {
      key: `rule ${id}`,
      label,
      checked,
      onAction: () => shell.dispatch(actions.setRuleActive({ kind, id, active: !checked })),
    };
  });
  const commands = [
    { key: 'create', label: `${words.create}…`, onAction: () => shell.openDialog(kind) },
    {
      key: 'manage',
      label: shell.strings.styledCells.manage,
      onAction: () => shell.api.settingsPanelApi.showSettingsPopup(kind),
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
