import { Search } from 'lucide-react';
import { useCallback, useEffect, useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Predicate, ResolvedColumn, SavedValue } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useColumnModel, useDataSource, useI18n, useNotifier, useStrings } from '../../core/hooks.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/choices.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { FiltersContext } from './context.ts';
import { createLister, type Listing } from './listing.ts';
import type { DistinctValue } from './distinct-values.ts';
import { ListingFailure } from './ListingFailure.tsx';
import { FILTERS_LAZY_STRINGS } from './lazy-strings.ts';
import { useWork, type Work } from './use-work.ts';
import { ValueOptions } from './ValueOptions.tsx';
import { toValueKey, toSavedValue } from './values.ts';

/** What a server takes, which also keeps the saved state small. */
const MAX_VALUES = 20_000;

interface ValueListProps {
  column: ResolvedColumn;
  list: Predicate | undefined;
  onChange: (list: Predicate | undefined) => void;
}

/** There may be a million values, so it stops once it has met every named one. */
function countNamed(values: readonly DistinctValue[], named: ReadonlySet<SavedValue>): number {
  let count = 0;
  for (let index = 0; index < values.length && count < named.size; index++) {
    if (named.has(values[index].key)) count++;
  }
  return count;
}

/** Unticking from all gives `NotIn`, so values that arrive later pass. Ticking from none gives `In`, so they do not. */
export function ValueList({ column, list, onChange }: ValueListProps): ReactNode {
  const dataSource = useDataSource();
  const columnModel = useColumnModel();
  const notifier = useNotifier();
  const i18n = useI18n();
  const { valueSource, columnValues } = useFeature(FiltersContext);
  const { locale } = i18n;
  const words = useStrings(FILTERS_LAZY_STRINGS);
  const [search, setSearch] = useState('');
  const wanted = search.trim();
  const [lister] = useState(() =>
    createLister({ dataSource, columnModel, i18n, valueSource, columnValues }, column),
  );
  useEffect(() => lister.stop, [lister]);
  const findValues = useCallback<Work<Listing>>(
    (signal, showEarly) => lister.search(wanted, signal, showEarly),
    [lister, wanted],
  );
  const { value: listing, error, isBusy, retry } = useWork(findValues);
  const { values = [], total = 0 } = listing ?? {};
  const isIn = list?.predicateId === 'In';
  const named = useMemo(
    () => new Set(list?.inputs?.map((input) => toValueKey(input, column.dataType))),
    [list, column.dataType],
  );
  const isChecked = ({ key }: DistinctValue): boolean => named.has(key) === isIn;
  const namedCount = useMemo(() => countNamed(listing?.values ?? [], named), [listing, named]);
  // Without a search, the box stands for the values that are not listed too.
  const hasUnlisted = !wanted && values.length < total;
  const allCount = hasUnlisted ? total : values.length;
  const allNamedCount = hasUnlisted ? Math.min(named.size, total) : namedCount;
  const checkedCount = isIn ? allNamedCount : allCount - allNamedCount;
  const areAllChecked = checkedCount === allCount;
  const isMixed = !areAllChecked && checkedCount > 0;

  function save(asIn: boolean, keys: SavedValue[]): void {
    if (keys.length > MAX_VALUES) {
      notifier.notify({ type: 'warning', message: words.tooManyValues(MAX_VALUES.toLocaleString(locale)) });
      return;
    }
    const inputs = keys.map((key) => toSavedValue(key, column.dataType));
    onChange(asIn || keys.length ? { predicateId: asIn ? 'In' : 'NotIn', inputs } : undefined);
  }
  function check(some: DistinctValue[], checked: boolean): void {
    const keys = new Set(named);
    for (const { key } of some) {
      if (checked === isIn) keys.add(key);
      else keys.delete(key);
    }
    save(isIn, [...keys]);
  }
  const canKeep = !isBusy && values.length > 0 && values.length === total;
  function keepFound(): void {
    const keys = values.map(({ key }) => key);
    save(true, keys);
  }
  function onSearchKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing || !wanted) return;
    event.preventDefault();
    if (canKeep) keepFound();
  }
  function getStatus(): string {
    if (!listing) return words.loading;
    if (values.length === 0) return words.noValues;
    const totalText = total.toLocaleString(locale);
    if (listing.isSorting) return words.sortingValues(totalText);
    if (values.length >= total) return words.valueCount(totalText);
    return words.firstValues(values.length.toLocaleString(locale), totalText);
  }
  return (
    <>
      <TextInput
        data-autofocus
        aria-label={words.findValue}
        placeholder={words.findValue}
        before={<Search />}
        value={search}
        onChange={setSearch}
        onKeyDown={onSearchKeyDown}
      />
      <div className="gs-inline gs-spread gs-values-head">
        <Checkbox
          checked={isMixed ? null : areAllChecked}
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
        <ListingFailure error={error} onRetry={retry} />
      ) : (
        <>
          <ValueOptions
            key={wanted}
            column={column}
            values={values}
            isBusy={isBusy}
            isChecked={isChecked}
            onToggle={(value) => check([value], !isChecked(value))}
          />
          <span role="status" className="gs-field-hint">
            {getStatus()}
          </span>
        </>
      )}
    </>
  );
}
