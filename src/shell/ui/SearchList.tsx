import { Search } from 'lucide-react';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { textPattern } from '../../../expressions/values/index.ts';
import { TextInput } from './TextInput.tsx';

const MAX_SHOWN = 200;

interface SearchListProps<Item> {
  label: string;
  words: { noMatches: string; moreMatches: (count: number) => string };
  items: readonly Item[];
  keyOf: (item: Item) => string;
  nameOf: (item: Item) => string;
  /** One control, which should take `tabIndex`: the list is one tab stop, and the arrow keys move within it. */
  renderItem: (item: Item, tabIndex: number) => ReactNode;
  /** Enter in the search box picks the best match. */
  onPick: (item: Item) => void;
  /** Stands between the search box and the list. */
  renderHead?: (matches: Item[], text: string) => ReactNode;
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
  // React also passes on the keys of a popup that an item has opened.
  if (!event.currentTarget.contains(event.target as Node)) return;
  event.preventDefault();
  const controls = [...event.currentTarget.querySelectorAll<HTMLElement>(':is(input, button):enabled')];
  const step = event.key === 'ArrowDown' ? 1 : -1;
  controls[controls.indexOf(event.target as HTMLElement) + step]?.focus();
}

/** A search box over a list that may be long. Case and accents do not matter. */
export function SearchList<Item>({
  label,
  words,
  items,
  keyOf,
  nameOf,
  renderItem,
  onPick,
  renderHead,
}: SearchListProps<Item>): ReactNode {
  const [text, setText] = useState('');
  const wanted = text.trim();
  const pattern = textPattern(wanted, { ignoreAccents: true });
  const matches = items.filter((item) => pattern.test(nameOf(item)));
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    if (!wanted || !matches.length) return;
    const wholeMatch = matches.find((item) => nameOf(item).replace(pattern, '').trim() === '');
    onPick(wholeMatch ?? matches[0]);
    setText('');
  };
  const getStatus = (): string | undefined => {
    if (matches.length > MAX_SHOWN) return words.moreMatches(matches.length - MAX_SHOWN);
    return wanted && matches.length === 0 ? words.noMatches : undefined;
  };
  return (
    <div className="gs-search-list" onKeyDown={moveFocus}>
      <TextInput
        aria-label={label}
        placeholder={label}
        before={<Search />}
        value={text}
        onChange={setText}
        onKeyDown={onKeyDown}
      />
      {renderHead?.(matches, wanted)}
      <ul>
        {matches.slice(0, MAX_SHOWN).map((item, index) => (
          <li key={keyOf(item)}>{renderItem(item, index === 0 ? 0 : -1)}</li>
        ))}
      </ul>
      <span role="status" className="gs-field-hint">
        {getStatus()}
      </span>
    </div>
  );
}
