import { useState, type ReactNode } from 'react';
import { isDeepEqual } from '../../../../expressions/values/index.ts';
import type { GroupFilter } from '../../../../state/index.ts';
import { PreviewDialog } from '../../core/dialogs/PreviewDialog.tsx';
import { useI18n, useShellStore, useStrings } from '../../core/hooks.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import { Segmented } from '../../ui/choices.tsx';
import { useBeforePaint } from '../../ui/context.tsx';
import { Field } from '../../ui/Field.tsx';
import { NumberInput } from '../../ui/NumberInput.tsx';
import { Select } from '../../ui/Select.tsx';
import { Conditions } from './Conditions.tsx';
import { describeFigure } from './describe-group-filter.ts';
import {
  getFigureType,
  isSameFigure,
  listFigures,
  replaceGroupFilter,
  type Figure,
} from './group-figures.ts';
import { FILTERS_LAZY_STRINGS } from './lazy-strings.ts';

const DEFAULT_COUNT = 10;

type Kind = 'top' | 'bottom' | 'predicates';

function getKind({ top, bottom, predicates }: Partial<GroupFilter>): Kind {
  if (top === undefined && bottom !== undefined) return 'bottom';
  return top === undefined && predicates ? 'predicates' : 'top';
}

/** Edits one of the view's group filters. Given anything else, it adds a filter that starts with those properties. */
export function GroupFilterDialog({ argument, onClose }: DialogProps<Partial<GroupFilter>>): ReactNode {
  const words = useStrings(FILTERS_LAZY_STRINGS);
  const i18n = useI18n();
  const store = useShellStore();
  // Each change is applied to the view as it was when the dialog opened.
  const [view] = useState(store.view);
  const previous = view.groupFilters.find((other) => other === argument);
  const [initial] = useState((): GroupFilter => {
    const figure = argument.columnId === undefined ? listFigures(view)[0] : undefined;
    const count = previous || argument.predicates ? undefined : { top: DEFAULT_COUNT };
    return { groupBy: view.groupBy[0], ...figure, ...count, ...argument } as GroupFilter;
  });
  const [filter, setFilter] = useState(initial);
  const [kind, setKind] = useState(getKind(initial));
  const count = kind === 'predicates' ? undefined : filter[kind];
  const isComplete = kind === 'predicates' ? !!filter.predicates?.length : Number.isInteger(count);
  // This runs after the effect in which `PreviewDialog` opens its draft.
  useBeforePaint(() => {
    store.dispatch(replaceGroupFilter(view, previous, isComplete ? filter : undefined));
  }, [store, view, previous, filter, isComplete]);

  const figures = [...listFigures(view), initial].filter(
    (figure, index, all) => all.findIndex((other) => isSameFigure(other, figure)) === index,
  );
  const dataType = getFigureType(view, filter);
  const chooseFigure = ({ columnId, aggregation, weightColumn }: Figure): void => {
    const next = { ...filter, columnId, aggregation, weightColumn };
    setFilter(getFigureType(view, next) === dataType ? next : { ...next, predicates: undefined });
  };
  const chooseKind = (next: Kind): void => {
    const { groupBy, columnId, aggregation, weightColumn } = filter;
    const ranking = next !== 'predicates' && { [next]: count ?? DEFAULT_COUNT };
    setKind(next);
    setFilter({ groupBy, columnId, aggregation, weightColumn, ...ranking });
  };
  const hasConditions = kind === 'predicates' || !!filter.predicates;

  return (
    <PreviewDialog
      size="small"
      title={words.groupFilterTitle}
      canApply={isComplete || (!!previous && kind === 'predicates')}
      hasDraft={!isDeepEqual(filter, initial)}
      onClose={onClose}
    >
      <div className="gs-stack gs-group-filter">
        <Field inline label={words.groupsOf}>
          <Select
            value={filter.groupBy}
            options={view.groupBy.map((id) => ({ value: id, label: view.columnsById[id].label }))}
            onChange={(groupBy) => setFilter({ ...filter, groupBy })}
          />
        </Field>
        <Field inline label={words.byFigure}>
          <Select
            value={figures.findIndex((figure) => isSameFigure(figure, filter))}
            options={figures.map((figure, value) => ({ value, label: describeFigure(figure, view, i18n) }))}
            onChange={(index) => chooseFigure(figures[index])}
          />
        </Field>
        <Field inline label={words.keep}>
          <Segmented<Kind>
            value={kind}
            options={[
              { value: 'top', label: words.keepTop },
              { value: 'bottom', label: words.keepBottom },
              { value: 'predicates', label: words.keepPassing },
            ]}
            onChange={chooseKind}
          />
        </Field>
        {kind !== 'predicates' && (
          <Field inline label={words.groupCount} hint={words.tiesStay}>
            <NumberInput
              data-autofocus
              min={1}
              value={count}
              onChange={(next) => setFilter({ ...filter, [kind]: next })}
              onFocus={({ target }) => target.select()}
            />
          </Field>
        )}
        {hasConditions && (
          <Conditions
            key={dataType}
            testsTotals
            column={{ ...view.columnsById[filter.columnId], dataType, options: undefined }}
            filter={filter.predicates?.length ? { ...filter, predicates: filter.predicates } : undefined}
            onChange={({ predicates, predicatesOperator }) =>
              setFilter({ ...filter, predicates, predicatesOperator })
            }
          />
        )}
      </div>
    </PreviewDialog>
  );
}
