import { Search } from 'lucide-react';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { useStrings } from '../../core/hooks.ts';
import { TextInput } from '../../ui/TextInput.tsx';
import { EXPRESSION_EDITOR_STRINGS } from './strings.ts';
import type { Term } from './vocabulary.ts';

/** Lists the terms for the user to browse and insert. The list is one tab stop, and the arrow keys move within it. */
export function TermList({ terms, onPick }: { terms: Term[]; onPick: (term: Term) => void }): ReactNode {
  const words = useStrings(EXPRESSION_EDITOR_STRINGS);
  const [search, setSearch] = useState('');
  const [describedTerm, setDescribedTerm] = useState<Term>();
  const searchText = search.trim().toLowerCase();
  const found = terms.filter(({ name, text }) => `${name} ${text}`.toLowerCase().includes(searchText));
  const groups = [...new Set(found.map(({ group }) => group))];

  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const isEnterInSearch = event.key === 'Enter' && (event.target as Element).matches('input');
    if (!step && !isEnterInSearch) return;
    event.preventDefault();
    const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('input, button')];
    const index = stops.indexOf(event.target as HTMLElement);
    stops[index + (step ?? 1)]?.focus();
  };
  const renderTerm = (term: Term): ReactNode => (
    <button
      key={term.text + term.detail}
      type="button"
      tabIndex={term === found[0] ? 0 : -1}
      onClick={() => onPick(term)}
      onFocus={() => setDescribedTerm(term)}
      onPointerEnter={() => setDescribedTerm(term)}
    >
      <span className="gs-ellipsis">{term.name}</span>{' '}
      <span className="gs-muted gs-ellipsis">{term.detail}</span>
    </button>
  );
  return (
    <div className="gs-terms" onKeyDown={onKeyDown}>
      <TextInput
        aria-label={words.find}
        placeholder={words.find}
        before={<Search />}
        value={search}
        onChange={setSearch}
      />
      <div className="gs-term-list">
        {groups.map((group) => (
          <div key={group} role="group" aria-label={group} className="gs-fieldset">
            <h3>{group}</h3>
            {found.filter((term) => term.group === group).map(renderTerm)}
          </div>
        ))}
        {!found.length && <p className="gs-muted">{words.nothingFound}</p>}
      </div>
      <div aria-live="polite" className="gs-field-hint gs-prose gs-term-help">
        {describedTerm?.help ?? words.browseHint}
      </div>
    </div>
  );
}
