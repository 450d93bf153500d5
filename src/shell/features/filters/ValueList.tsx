import { Search } from 'lucide-react';
import { useCallback, useId, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Predicate, ResolvedColumn, SavedValue } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useColumnModel, useDataSource, useI18n, useNotifier, useStrings } from '../../core/hooks.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/choices.tsx';
import { TextInput } from '../../ui/inputs.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { FiltersContext } from './context.ts';
import { createLister, labelOf } from './listing.ts';
import type { Distinct } from './scan.ts';
import { FILTERS_STRINGS } from './strings.ts';
import { useWork } from './use-work.ts';
import { keyOf, toInput } from './values.ts';

const ROW_HEIGHT = 24;
const PAGE = 10;
/** What a server takes, which also keeps the saved state small. */
const MOST_VALUES = 20_000;
/** Browsers cap an element's height, so a longer list is squeezed into the height of this many rows. */
const MOST_ROWS = 500_000;

interface OptionsProps {
  column: ResolvedColumn;
  values: Distinct[];
  isBusy: boolean;
  isChecked: (value: Distinct) => boolean;
  onToggle: (value: Distinct) => void;
}

/** Renders only the rows in view. */
function Options({ column, values, isBusy, isChecked, onToggle }: OptionsProps): ReactNode {
  const words = useStrings(FILTERS_STRINGS);
  const i18n = useI18n();
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const [scrollTop, setScrollTop] = useState(0);
  const [active, setActive] = useState(0);
  const rows = Math.min(values.length, MOST_ROWS);
  const scale = values.length > rows ? (values.length - PAGE) / (rows - PAGE) : 1;
  const position = (scrollTop / ROW_HEIGHT) * scale;
  const first = Math.floor(position);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE, PageUp: -PAGE, End: Infinity, Home: -Infinity }[
      event.key
    ];
    if (!step && event.key !== ' ') return;
    event.preventDefault();
    const next = Math.max(0, Math.min(values.length - 1, active + (step ?? 0)));
    if (!step && values[next]) onToggle(values[next]);
    setActive(next);
    list.current!.scrollTop = (Math.max(next + 1 - PAGE, Math.min(next, position)) * ROW_HEIGHT) / scale;
  };
  return (
    <div
      ref={list}
      role="listbox"
      tabIndex={0}
      className="gs-values"
      aria-label={words.values}
      aria-multiselectable
      aria-busy={isBusy}
      aria-activedescendant={
        active >= first && active <= first + PAGE && values[active] ? `${id}-${active}` : undefined
      }
      onKeyDown={onKeyDown}
      onScroll={({ currentTarget }) => setScrollTop(currentTarget.scrollTop)}
    >
      <div
        style={{ height: rows * ROW_HEIGHT, paddingBlockStart: scrollTop - (position - first) * ROW_HEIGHT }}
      >
        {values.slice(first, first + PAGE + 1).map((value, offset) => (
          <div
            key={first + offset}
            id={`${id}-${first + offset}`}
            role="option"
            aria-selected={isChecked(value)}
            aria-posinset={first + offset + 1}
            aria-setsize={values.length}
            data-active={first + offset === active || undefined}
            title={labelOf(value, column, i18n)}
            onClick={() => {
              setActive(first + offset);
              onToggle(value);
            }}
          >
            <span className="gs-grow gs-ellipsis">{labelOf(value, column, i18n)}</span>{' '}
            <span className="gs-muted">{value.count.toLocaleString(i18n.locale)}</span>
          </div>
        ))}
      </div>
    </div>
  );
}

interface ValueListProps {
  column: ResolvedColumn;
  list: Predicate | undefined;
  onChange: (list: Predicate | undefined) => void;
}

/** Unticking from all gives `NotIn`, so values that arrive later pass. Ticking from none gives `In`, so they do not. */
export function ValueList({ column, list, onChange }: ValueListProps): ReactNode {
  const common = useStrings(COMMON_STRINGS);
  const dataSource = useDataSource();
  const columnModel = useColumnModel();
  const notifier = useNotifier();
  const i18n = useI18n();
  const { valueSource } = useFeature(FiltersContext);
  const { locale } = i18n;
  const words = useStrings(FILTERS_STRINGS);
  const [search, setSearch] = useState('');
  const wanted = search.trim();
  const [lister] = useState(() => createLister({ dataSource, columnModel, i18n, valueSource }, column));
  const {
    value: listing,
    error,
    isBusy,
    retry,
  } = useWork(useCallback((signal) => lister(wanted, signal), [lister, wanted]));
  const { values = [], total = 0 } = listing ?? {};
  const isIn = list?.predicateId === 'In';
  const named = useMemo(
    () => new Set(list?.inputs?.map((input) => keyOf(input, column.dataType))),
    [list, column.dataType],
  );
  const isChecked = ({ key }: Distinct): boolean => named.has(key) === isIn;
  const all = values.every(isChecked) || (values.some(isChecked) ? null : false);

  function save(asIn: boolean, keys: SavedValue[]): void {
    if (keys.length > MOST_VALUES) {
      notifier.notify({ type: 'warning', message: words.tooManyValues(MOST_VALUES.toLocaleString(locale)) });
      return;
    }
    const inputs = keys.map((key) => toInput(key, column.dataType));
    onChange(asIn || keys.length ? { predicateId: asIn ? 'In' : 'NotIn', inputs } : undefined);
  }
  function check(some: Distinct[], checked: boolean): void {
    const keys = new Set(named);
    for (const { key } of some) keys[checked === isIn ? 'add' : 'delete'](key);
    save(isIn, [...keys]);
  }
  const canKeep = !isBusy && values.length > 0 && values.length === total;
  const keepFound = (): void =>
    save(
      true,
      values.map(({ key }) => key),
    );
  const [shown, counted] = [values.length, total].map((count) => count.toLocaleString(locale));
  const summary = !values.length
    ? words.noValues
    : values.length < total
      ? words.firstValues(shown, counted)
      : words.valueCount(counted);
  return (
    <>
      <TextInput
        data-autofocus
        aria-label={words.findValue}
        placeholder={words.findValue}
        before={<Search />}
        value={search}
        onChange={setSearch}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.nativeEvent.isComposing || !wanted) return;
          event.preventDefault();
          if (canKeep) keepFound();
        }}
      />
      <div className="gs-inline gs-spread gs-values-head">
        <Checkbox
          checked={all}
          disabled={!!wanted && !canKeep}
          onChange={(checked) => (wanted ? check(values, checked) : save(!checked, []))}
        >
          {words.selectAll}
        </Checkbox>
        {wanted && (
          <Button size="small" disabled={!canKeep} onClick={keepFound}>
            {words.onlyThese}
          </Button>
        )}
      </div>
      {error ? (
        <Notice
          type="error"
          action={
            <Button size="small" onClick={retry}>
              {common.retry}
            </Button>
          }
        >
          {error}
        </Notice>
      ) : (
        <>
          <Options
            key={wanted}
            column={column}
            values={values}
            isBusy={isBusy}
            isChecked={isChecked}
            onToggle={(value) => check([value], !isChecked(value))}
          />
          <span role="status" className="gs-field-hint">
            {listing ? summary : words.loading}
          </span>
        </>
      )}
    </>
  );
}
