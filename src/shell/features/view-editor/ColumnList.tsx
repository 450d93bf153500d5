import { Plus, X } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { useStrings } from '../../core/hooks.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Group } from '../../ui/Field.tsx';
import { PopoverButton } from '../../ui/popups.tsx';
import { ReorderList } from '../../ui/ReorderList.tsx';
import { SearchList } from '../../ui/SearchList.tsx';
import { VIEW_EDITOR_LAZY_STRINGS } from './lazy-strings.ts';

export interface Named {
  id: string;
  label: string;
}

export const idOf = ({ id }: Named): string => id;
export const labelOf = ({ label }: Named): string => label;

interface ColumnListProps<Item, Choice> {
  title: string;
  addLabel: string;
  /** Shown in place of an empty list. */
  hint: string;
  items: Item[];
  choices: Choice[];
  renderItem?: (item: Item) => ReactNode;
  onAdd: (choice: Choice) => void;
  /** Gets the list after a move or a removal. */
  onChange: (items: Item[]) => void;
}

/** An ordered list of columns, with a searchable popover that adds to it. */
export function ColumnList<Item extends Named, Choice extends Named>(
  props: ColumnListProps<Item, Choice>,
): ReactNode {
  const { title, addLabel, hint, items, choices, renderItem, onAdd, onChange } = props;
  const common = useStrings(COMMON_STRINGS);
  const words = useStrings(VIEW_EDITOR_LAZY_STRINGS);
  const addButtonWrapper = useRef<HTMLSpanElement>(null);
  const renderChoices = (close: () => void): ReactNode => {
    const pick = (choice: Choice): void => {
      close();
      onAdd(choice);
    };
    const renderChoice = (choice: Choice, tabIndex: number): ReactNode => (
      <Button variant="text" tabIndex={tabIndex} onClick={() => pick(choice)}>
        <span className="gs-ellipsis">{choice.label}</span>
      </Button>
    );
    return (
      <SearchList
        words={words}
        label={words.searchColumns}
        items={choices}
        keyOf={idOf}
        nameOf={labelOf}
        onPick={pick}
        renderItem={renderChoice}
      />
    );
  };
  const remove = (item: Item): void => {
    // The pressed button is removed with its row, so the focus needs a new place.
    addButtonWrapper.current?.querySelector('button')?.focus();
    onChange(items.filter((other) => other !== item));
  };
  const renderRow = (item: Item): ReactNode => (
    <>
      {renderItem?.(item) ?? <span className="gs-row-name gs-ellipsis">{item.label}</span>}
      <IconButton size="small" icon={<X />} label={common.remove(item.label)} onClick={() => remove(item)} />
    </>
  );
  const addButton = (
    <span ref={addButtonWrapper}>
      <PopoverButton
        size="small"
        color="accent"
        align="end"
        icon={<Plus />}
        label={addLabel}
        content={renderChoices}
      >
        {addLabel}
      </PopoverButton>
    </span>
  );
  return (
    <Group title={title} actions={addButton}>
      {items.length ? (
        <ReorderList
          label={title}
          items={items}
          keyOf={idOf}
          nameOf={labelOf}
          renderItem={renderRow}
          onReorder={onChange}
        />
      ) : (
        <div className="gs-empty gs-muted">{hint}</div>
      )}
    </Group>
  );
}
