import { Plus, X } from 'lucide-react';
import { useCallback, type ReactNode } from 'react';
import { isBlank, readValue, toText } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn, SavedValue } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useI18n, useStrings } from '../../core/hooks.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/choices.tsx';
import { Group } from '../../ui/Field.tsx';
import { ReorderList } from '../../ui/ReorderList.tsx';
import { SearchList } from '../../ui/SearchList.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { toSavedValue, toValueKey, useWork } from '../filters/index.ts';
import { CustomSortContext } from './context.ts';
import { CUSTOM_SORT_LAZY_STRINGS } from './lazy-strings.ts';
import { SEARCH_LIST_STRINGS } from './strings.ts';

/** The list is searched on every keystroke without pausing, so it has a limit. */
const MAX_VALUES = 10_000;

/** A typed number that is read like this value keeps all its digits. */
const LIKE_DECIMAL_TEXT = '0';

interface ValuePanesProps {
  /** Where values come from. The current view may have no column in the sort's scope. */
  column: ResolvedColumn | undefined;
  values: SavedValue[];
  onChange: (values: SavedValue[]) => void;
}

/** Lists a column's values in all rows. Blanks always sort last, so they are left out. */
function useValuesInData(column: ResolvedColumn | undefined): { found: SavedValue[]; error?: string } {
  const { columnValues } = useFeature(CustomSortContext);
  const id = column?.id;
  // A sort ranks a list as a whole, by its text, and not item by item.
  const dataType = column?.dataType === 'array' ? 'text' : column?.dataType;
  const listValues = useCallback(
    async (signal: AbortSignal) => {
      if (id === undefined || !dataType) return [];
      // One more than the limit leaves room for the blank.
      const values = await columnValues.list(
        { id, dataType },
        { among: 'all', limit: MAX_VALUES + 1, signal },
      );
      const saved = values.map(({ key }) => toSavedValue(key, dataType));
      return saved.filter((value) => !isBlank(value)).slice(0, MAX_VALUES);
    },
    [columnValues, id, dataType],
  );
  const { value, error, isBusy } = useWork(listValues);
  return { found: isBusy ? [] : (value ?? []), error };
}

/** The values in the data, beside the order that the user makes of them. */
export function ValuePanes({ column, values, onChange }: ValuePanesProps): ReactNode {
  const words = useStrings(CUSTOM_SORT_LAZY_STRINGS);
  const { columnValues } = useFeature(CustomSortContext);
  const i18n = useI18n();
  const searchWords = useStrings(SEARCH_LIST_STRINGS);
  const common = useStrings(COMMON_STRINGS);
  const type = column?.dataType ?? 'text';
  const { found, error } = useValuesInData(column);
  const keyOf = (value: SavedValue): string => String(toValueKey(value, type));
  const nameOf = column ? columnValues.createLabeller(column) : toText;
  const listed = new Map(values.map((value) => [keyOf(value), value]));
  const add = (value: SavedValue): void => {
    if (!listed.has(keyOf(value))) onChange([...values, value]);
  };
  const remove = (value: SavedValue): void =>
    onChange(values.filter((other) => keyOf(other) !== keyOf(value)));

  const renderTyped = (matches: SavedValue[], text: string): ReactNode => {
    const reading = readValue(text, type, i18n.locale, LIKE_DECIMAL_TEXT);
    if (!text || reading.error) return null;
    const typed = toSavedValue(toValueKey(reading.value, type), type);
    if (listed.has(keyOf(typed)) || matches.some((match) => keyOf(match) === keyOf(typed))) return null;
    return (
      <Button variant="text" color="accent" icon={<Plus />} onClick={() => add(typed)}>
        <span className="gs-ellipsis">{words.addTyped(nameOf(typed))}</span>
      </Button>
    );
  };
  const renderChoice = (value: SavedValue, tabIndex: number): ReactNode => (
    <Checkbox
      tabIndex={tabIndex}
      checked={listed.has(keyOf(value))}
      onChange={(checked) => (checked ? add(value) : remove(value))}
    >
      <span className="gs-ellipsis">{nameOf(value)}</span>
    </Checkbox>
  );
  const renderRow = (value: SavedValue): ReactNode => (
    <>
      <span className="gs-row-name gs-ellipsis">{nameOf(value)}</span>
      <IconButton
        size="small"
        icon={<X />}
        label={common.remove(nameOf(value))}
        onClick={() => remove(value)}
      />
    </>
  );

  return (
    <div className="gs-panes">
      <Group title={words.values}>
        <SearchList
          words={searchWords}
          label={words.searchValues}
          items={found}
          keyOf={keyOf}
          nameOf={nameOf}
          renderHead={renderTyped}
          renderItem={renderChoice}
          onPick={add}
        />
        {error && <Notice type="error">{error}</Notice>}
        {found.length === MAX_VALUES && <span className="gs-field-hint">{words.tooMany(MAX_VALUES)}</span>}
      </Group>
      <Group title={words.order}>
        {listed.size > 0 && (
          <ReorderList
            label={words.order}
            items={[...listed.values()]}
            keyOf={keyOf}
            nameOf={nameOf}
            renderItem={renderRow}
            onReorder={onChange}
          />
        )}
        <div className={listed.size ? 'gs-field-hint' : 'gs-empty gs-muted'}>{words.orderHint}</div>
      </Group>
    </div>
  );
}
