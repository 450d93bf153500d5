import { Plus, X } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { readValue, toText } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn, SavedValue } from '../../../../state/index.ts';
import { useColumnModel, useDataSource, useI18n, useStrings } from '../../core/hooks.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/choices.tsx';
import { Group } from '../../ui/Field.tsx';
import { ReorderList } from '../../ui/ReorderList.tsx';
import { SearchList } from '../../ui/SearchList.tsx';
import { matchKey } from './order.ts';
import { CUSTOM_SORT_STRINGS, SEARCH_LIST_STRINGS } from './strings.ts';
import { distinctValues, MAX_VALUES, toSavedValue } from './values.ts';

interface ValuePanesProps {
  /** Where values come from. The current view may have no column in the sort's scope. */
  column: ResolvedColumn | undefined;
  values: SavedValue[];
  onChange: (values: SavedValue[]) => void;
}

/** The values in the data, beside the order that the user makes of them. */
export function ValuePanes({ column, values, onChange }: ValuePanesProps): ReactNode {
  const words = useStrings(CUSTOM_SORT_STRINGS);
  const dataSource = useDataSource();
  const columnModel = useColumnModel();
  const i18n = useI18n();
  const searchWords = useStrings(SEARCH_LIST_STRINGS);
  const common = useStrings(COMMON_STRINGS);
  const type = column?.dataType ?? 'text';
  const found = useMemo(
    () => (column ? distinctValues({ dataSource, columnModel, i18n }, column) : []),
    [dataSource, columnModel, i18n, column],
  );
  const keyOf = (value: SavedValue): string => String(matchKey(value, type));
  const nameOf = (value: SavedValue): string => toText(value, type);
  const listed = new Map(values.map((value) => [keyOf(value), value]));
  const add = (value: SavedValue): void => {
    if (!listed.has(keyOf(value))) onChange([...values, value]);
  };
  const remove = (value: SavedValue): void =>
    onChange(values.filter((other) => keyOf(other) !== keyOf(value)));

  const renderTyped = (matches: SavedValue[], text: string): ReactNode => {
    const reading = readValue(text, type, i18n.locale);
    if (!text || reading.error) return null;
    const typed = toSavedValue(reading.value, type);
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
