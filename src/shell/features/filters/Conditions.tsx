import { Plus, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { toText, type DataType } from '../../../../expressions/values/index.ts';
import type { ColumnFilter, Predicate, ResolvedColumn, SavedValue } from '../../../../state/index.ts';
import { useColumnModel, useI18n, useIsLazy, useLabelsOf, useStrings } from '../../core/hooks.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Segmented } from '../../ui/choices.tsx';
import { NumberInput } from '../../ui/NumberInput.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { Select } from '../../ui/Select.tsx';
import { compileFilter, type Condition as Rule } from './compile-filter.ts';
import { describeFilter } from './describe.ts';
import { Histogram } from './Histogram.tsx';
import { filterTypeOf } from './labels.ts';
import { inputCount, isComplete, isList, OPERATORS } from './operators.ts';
import { FILTERS_LAZY_STRINGS } from './lazy-strings.ts';
import { useLabeller } from './use-labeller.ts';

interface InputProps {
  type: DataType;
  label: string;
  value: SavedValue | undefined;
  onChange: (value: SavedValue) => void;
}

function Input({ type, label, value, onChange }: InputProps): ReactNode {
  const common = { 'aria-label': label, placeholder: label, className: 'gs-grow', 'data-autofocus': true };
  if (type === 'number')
    return (
      <NumberInput
        {...common}
        value={typeof value === 'boolean' ? undefined : (value ?? undefined)}
        onLongNumber={onChange}
        onChange={(number) => onChange(number ?? null)}
      />
    );
  const text = type === 'date' ? toText(value, type).slice(0, 10) : toText(value);
  return (
    <TextInput
      {...common}
      type={type === 'date' ? 'date' : 'text'}
      value={text}
      onChange={(typed) => onChange(typed || null)}
    />
  );
}

function Condition({
  column,
  predicate,
  onChange,
}: {
  column: ResolvedColumn;
  predicate: Predicate;
  onChange: (next: Predicate) => void;
}): ReactNode {
  const words = useStrings(FILTERS_LAZY_STRINGS);
  const i18n = useI18n();
  const labels = useLabelsOf()(column);
  const labellerOf = useLabeller();
  const columnId = column.id;
  const dataType = filterTypeOf(column.dataType, labels);
  const { predicateId, inputs = [] } = predicate;
  if (isList(predicate))
    return (
      <span className="gs-ellipsis">
        {describeFilter({ columnId, predicates: [predicate] }, column.dataType, i18n, labellerOf(column))}
      </span>
    );
  const getInputsFor = (id: Predicate['predicateId']): SavedValue[] =>
    Array.from({ length: inputCount(id) }, (_, index) => inputs[index] ?? null);
  const slots = getInputsFor(predicateId);
  return (
    <>
      <Select
        aria-label={words.operator}
        value={predicateId}
        placeholder={words.operators[predicateId]}
        options={OPERATORS[dataType].map((id) => ({ value: id, label: words.operators[id] }))}
        onChange={(id) =>
          onChange(inputCount(id) ? { predicateId: id, inputs: getInputsFor(id) } : { predicateId: id })
        }
      />
      {slots.length > 0 && (
        <div className="gs-inline">
          {slots.map((value, index) => (
            <Input
              key={index}
              type={dataType}
              label={index ? words.secondValue : words.value}
              value={value}
              onChange={(input) => onChange({ predicateId, inputs: slots.with(index, input) })}
            />
          ))}
        </div>
      )}
    </>
  );
}

/** Conditions that are unfinished, or have an error, stay here until they can run. */
export function Conditions({
  column,
  filter,
  testsTotals,
  onChange,
}: {
  column: ResolvedColumn;
  filter?: ColumnFilter;
  /** The conditions are on groups' figures, about which the distribution of single values says nothing. */
  testsTotals?: boolean;
  onChange: (rule: Rule) => void;
}): ReactNode {
  const words = useStrings(FILTERS_LAZY_STRINGS);
  const columnModel = useColumnModel();
  const isLazy = useIsLazy();
  const labels = useLabelsOf()(column);
  const type = filterTypeOf(column.dataType, labels);
  const newPredicate: Predicate = {
    predicateId: testsTotals && type === 'number' ? 'GreaterThan' : OPERATORS[type][0],
  };
  const [rule, setRule] = useState<Rule>(
    filter ?? { predicates: isComplete(newPredicate) ? [] : [newPredicate] },
  );
  const { predicates, predicatesOperator = 'AND' } = rule;
  const compileRule = (next: Rule) =>
    compileFilter(next, column.dataType, columnModel.set.environment, labels);
  const { test, error } = compileRule(rule);
  function change(changes: Partial<Rule>): void {
    const next = { ...rule, ...changes };
    setRule(next);
    if (!compileRule(next).error) onChange({ ...next, predicates: next.predicates.filter(isComplete) });
  }
  return (
    <>
      {type === 'number' && !isLazy && !testsTotals && (
        <Histogram
          columnId={column.id}
          test={test}
          onPick={({ from, to }) =>
            change({
              predicatesOperator: 'AND',
              predicates: [
                { predicateId: 'GreaterThanOrEqual', inputs: [from] },
                { predicateId: 'LessThan', inputs: [to] },
              ],
            })
          }
        />
      )}
      {predicates.length > 1 && (
        <div className="gs-inline">
          {words.match}
          <Segmented
            aria-label={words.match}
            value={predicatesOperator}
            options={[
              { value: 'AND' as const, label: words.matchAll },
              { value: 'OR' as const, label: words.matchAny },
            ]}
            onChange={(operator) => change({ predicatesOperator: operator })}
          />
        </div>
      )}
      {predicates.map((predicate, index) => (
        <div key={index} className="gs-condition">
          <div className="gs-field gs-grow">
            <Condition
              column={column}
              predicate={predicate}
              onChange={(next) => change({ predicates: predicates.with(index, next) })}
            />
          </div>
          <IconButton
            icon={<X />}
            label={words.removeCondition}
            onClick={() => change({ predicates: predicates.toSpliced(index, 1) })}
          />
        </div>
      ))}
      {error && (
        <span role="alert" className="gs-field-error">
          {error}
        </span>
      )}
      <div>
        <Button
          size="small"
          icon={<Plus />}
          onClick={() => change({ predicates: [...predicates, newPredicate] })}
        >
          {words.addCondition}
        </Button>
      </div>
    </>
  );
}
