import { useState, type ReactNode } from 'react';
import { isRowScope, type Scope } from '../../../../state/index.ts';
import { useStrings, useView } from '../../core/hooks.ts';
import { Checkbox, Segmented } from '../../ui/choices.tsx';
import { Field } from '../../ui/Field.tsx';
import { RULE_LAZY_STRINGS } from '../rules/index.ts';

type List = 'columns' | 'columnTypes' | 'dataTypes';
type Exclusion = Exclude<keyof Scope, List>;

interface ScopeFieldsProps {
  scope: Scope | undefined;
  onChange: (scope: Scope) => void;
  /** The kinds of cell that this kind of rule can leave out. */
  exclusions: Exclusion[];
}

export function ScopeFields({ scope = {}, onChange, exclusions }: ScopeFieldsProps): ReactNode {
  const words = useStrings(RULE_LAZY_STRINGS);
  const columns = Object.values(useView().columnsById);
  const [tab, setTab] = useState<'columns' | 'types'>(
    scope.columns || isRowScope(scope) ? 'columns' : 'types',
  );
  const mode = isRowScope(scope) ? 'wholeRow' : tab;
  const choose = (next: typeof mode): void => {
    if (next !== 'wholeRow') setTab(next);
    const cleared = { ...scope, columns: undefined, columnTypes: undefined, dataTypes: undefined };
    onChange(
      next === 'wholeRow' ? cleared : { ...cleared, [next === 'columns' ? 'columns' : 'dataTypes']: [] },
    );
  };
  const box = (list: List, value: string, label: string): ReactNode => {
    const chosen: string[] = scope[list] ?? [];
    const toggle = (isOn: boolean): void =>
      onChange({ ...scope, [list]: isOn ? [...chosen, value] : chosen.filter((other) => other !== value) });
    return (
      <Checkbox key={`${list} ${value}`} checked={chosen.includes(value)} onChange={toggle}>
        {label}
      </Checkbox>
    );
  };
  // A scope written in code may name both columns and types, and then both show.
  const showsTypes = mode === 'types' || !!scope.columnTypes?.length || !!scope.dataTypes?.length;
  return (
    <>
      <Field label={words.appliesTo}>
        <Segmented
          value={mode}
          options={(['columns', 'types', 'wholeRow'] as const).map((value) => ({
            value,
            label: words[value],
          }))}
          onChange={choose}
        />
      </Field>
      {mode !== 'wholeRow' && (
        <div role="group" aria-label={words[mode]} className="gs-scope">
          {mode === 'columns' && columns.map(({ id, label }) => box('columns', id, label))}
          {showsTypes &&
            Object.entries(words.dataTypes).map(([type, label]) => box('dataTypes', type, label))}
          {showsTypes &&
            [...new Set(columns.flatMap(({ columnTypes }) => columnTypes))].map((type) =>
              box('columnTypes', type, type),
            )}
        </div>
      )}
      {exclusions.length > 0 && (
        <div className="gs-inline gs-rule-wrap">
          {exclusions.map((name) => (
            <Checkbox
              key={name}
              checked={!scope[name]}
              onChange={(isIn) => onChange({ ...scope, [name]: !isIn || undefined })}
            >
              {words.cellKinds[name]}
            </Checkbox>
          ))}
        </div>
      )}
    </>
  );
}
