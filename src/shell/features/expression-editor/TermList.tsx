import { Search } from 'lucide-react';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { useStrings } from '../../core/hooks.ts';
import { TextInput } from '../../ui/inputs.tsx';
import { EXPRESSION_EDITOR_STRINGS } from './strings.ts';
import type { Term } from './vocabulary.ts';

/** Everything that can be written, to browse and insert. The list is one tab stop, walked with the arrow keys. */
export function TermList({ terms, onPick }: { terms: Term[]; onPick: (term: Term) => void }): ReactNode {
  const words = useStrings(EXPRESSION_EDITOR_STRINGS);
  const [search, setSearch] = useState('');
  const [described, describe] = useState<Term>();
  const found = terms.filter(({ name, text }) =>
    `${name} ${text}`.toLowerCase().includes(search.trim().toLowerCase()),
  );
  const groups = [...new Set(found.map(({ group }) => group))];

  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const isEnterInSearch = event.key === 'Enter' && (event.target as Element).matches('input');
    if (!step && !isEnterInSearch) return;
    event.preventDefault();
    const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('input, button')];
    stops[stops.indexOf(event.target as HTMLElement) + (step ?? 1)]?.focus();
  };
  const render = (term: Term): ReactNode => (
    <button
      key={term.text + term.detail}
      type="button"
      tabIndex={term === found[0] ? 0 : -1}
      onClick={() => onPick(term)}
      onFocus={() => describe(term)}
      onPointerEnter={() => describe(term)}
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
            {found.filter((term) => term.group === group).map(render)}
          </div>
        ))}
        {!found.length && <p className="gs-muted">{words.nothingFound}</p>}
      </div>
      <div aria-live="polite" className="gs-field-hint gs-prose gs-term-help">
        {described?.help ?? words.browseHint}
      </div>
    </div>
  );
}
