import { useEffect, useState, type ReactNode } from 'react';
import { isDeepEqual } from '../../../../expressions/values/index.ts';
import { actions, type CellStyle, type StyledCell } from '../../../../state/index.ts';
import { PreviewDialog } from '../../core/dialogs/PreviewDialog.tsx';
import { useColumnModel, useI18n, useNotifier, useShellStore, useStrings } from '../../core/hooks.ts';
import { useStable } from '../../core/react.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/choices.tsx';
import { Field } from '../../ui/Field.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { Select } from '../../ui/Select.tsx';
import { optionsOf, withoutUndefined, type Draft } from '../rule-editor/index.ts';
import { setRule, toCss } from '../rules/index.ts';
import {
  readTyped,
  testedName,
  TONES,
  toStyledCell,
  typeOf,
  type ColorRule,
  type ColorRuleServices,
} from './color-rule.ts';
import { arityOf, COMPARISONS } from './comparisons.ts';
import { STYLED_CELLS_LAZY_STRINGS } from './lazy-strings.ts';

interface FieldsProps {
  services: ColorRuleServices;
  rule: ColorRule;
  change: (changes: Partial<ColorRule>) => void;
}

/** The view's columns, after the count, share or rank that the rule was opened for. */
function TestedField({ services, rule, change, initial }: FieldsProps & { initial: ColorRule }): ReactNode {
  const words = useStrings(STYLED_CELLS_LAZY_STRINGS);
  const ids = new Set([...services.store.view.availableColumns.map(({ id }) => id), initial.columnId]);
  const choices: Pick<ColorRule, 'columnId' | 'figure'>[] = [...ids].map((columnId) => ({
    columnId,
    figure: undefined,
  }));
  if (initial.figure) choices.unshift({ columnId: initial.columnId, figure: initial.figure });

  function choose(index: number): void {
    const comparisons = COMPARISONS[typeOf(services, choices[index]) ?? 'text'];
    const isKept = comparisons.includes(rule.comparison);
    change({ ...choices[index], ...(!isKept && { comparison: comparisons[0], typed: [] }) });
  }

  return (
    <Field label={words.column}>
      <Select
        value={choices.findIndex(
          ({ columnId, figure }) => columnId === rule.columnId && figure === rule.figure,
        )}
        options={choices.map((choice, value) => ({ value, label: testedName(services, choice) }))}
        onChange={choose}
      />
    </Field>
  );
}

function ValueField({ services, rule, change, index }: FieldsProps & { index: number }): ReactNode {
  const words = useStrings(STYLED_CELLS_LAZY_STRINGS);
  const typed = rule.typed[index] ?? '';
  // The error waits until the user leaves the box, since a value is often unreadable while half typed.
  const [finished, setFinished] = useState(typed);
  const isUnreadable =
    typed === finished && typed.trim() !== '' && readTyped(services, rule, typed) === undefined;
  const error = typeOf(services, rule) === 'date' ? words.notADate : words.notANumber;
  const onChange = (text: string): void => {
    const [first = '', second = ''] = rule.typed;
    change({ typed: index === 0 ? [text, second] : [first, text] });
  };
  return (
    <Field label={index === 0 ? words.value : words.upTo} error={isUnreadable && error}>
      <TextInput
        value={typed}
        data-autofocus={index === 0 || undefined}
        onChange={onChange}
        onBlur={() => setFinished(typed)}
      />
    </Field>
  );
}

/** The named colours, and the rule's own style if it is none of them. */
function ToneField({ rule, change, own }: FieldsProps & { own: CellStyle }): ReactNode {
  const words = useStrings(STYLED_CELLS_LAZY_STRINGS);
  const styles: Record<string, CellStyle> = { ...TONES, own };
  const nameOf = (style: CellStyle) => Object.keys(styles).find((name) => isDeepEqual(styles[name], style));
  const names: Record<string, string> = {
    ...words.tones,
    ...(nameOf(own) === 'own' && { own: words.ownStyle }),
  };
  return (
    <Field label={words.color}>
      <Select
        value={nameOf(rule.style)}
        options={optionsOf(names)}
        onChange={(name) => change({ style: styles[name] })}
      />
    </Field>
  );
}

interface ColorRuleEditorProps {
  draft: Draft<'styledCell'>;
  initial: ColorRule;
  onUseFormula: (rule: StyledCell, isChanged: boolean) => void;
  onClose: () => void;
}

/** A conditional colour that is picked from lists. The grid shows it as soon as it is complete. */
export function ColorRuleEditor({ draft, initial, onUseFormula, onClose }: ColorRuleEditorProps): ReactNode {
  const words = useStrings(STYLED_CELLS_LAZY_STRINGS);
  const store = useShellStore();
  const notifier = useNotifier();
  const services = { store, columnModel: useColumnModel(), i18n: useI18n() };
  const { id, isNew } = draft;
  const [rule, setColorRule] = useState(initial);
  // A name that the user gave stays. One that was made from the condition follows it.
  const [ownLabel] = useState(() =>
    draft.rule.label === toStyledCell(services, initial).label ? '' : draft.rule.label,
  );
  const made = toStyledCell(services, rule);
  const saved = useStable(withoutUndefined({ ...made, label: ownLabel || made.label }));
  const isChanged = !isDeepEqual(rule, initial);

  useEffect(() => {
    if (saved.condition) notifier.attempt(() => setRule(store, 'styledCell', id, saved, isNew));
    else if (isNew && store.state.styledCell[id])
      store.dispatch(actions.deleteRule({ kind: 'styledCell', id }));
  }, [store, notifier, id, isNew, saved]);

  const change = (changes: Partial<ColorRule>): void => setColorRule((last) => ({ ...last, ...changes }));
  const fields = { services, rule, change };
  const comparisons = COMPARISONS[typeOf(services, rule) ?? 'text'];
  return (
    <PreviewDialog
      title={words.colorRule}
      canApply={!!saved.condition}
      hasDraft={isChanged}
      footer={
        <Button onClick={() => onUseFormula({ ...made, label: ownLabel }, isChanged)}>
          {words.useFormula}
        </Button>
      }
      onApply={() => setRule(store, 'styledCell', id, saved, isNew)}
      onClose={onClose}
    >
      <div className="gs-stack">
        <div className="gs-rule-clause">
          <TestedField {...fields} initial={initial} />
          <Field label={words.comparison}>
            <Select
              value={rule.comparison}
              options={comparisons.map((value) => ({ value, label: words.comparisons[value] }))}
              onChange={(comparison) => change({ comparison })}
            />
          </Field>
          {Array.from({ length: arityOf(rule.comparison) }, (_, index) => (
            <ValueField key={index} {...fields} index={index} />
          ))}
        </div>
        <div className="gs-rule-clause">
          <ToneField {...fields} own={initial.style} />
          <div className="gs-samples">
            <div className="gs-ellipsis" style={toCss(rule.style)}>
              {made.label}
            </div>
          </div>
        </div>
        {!rule.figure && (
          <Checkbox checked={rule.isWholeRow} onChange={(isWholeRow) => change({ isWholeRow })}>
            {words.colorWholeRow}
          </Checkbox>
        )}
      </div>
    </PreviewDialog>
  );
}
