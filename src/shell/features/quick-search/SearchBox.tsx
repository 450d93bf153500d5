import { ChevronDown, ChevronUp, Funnel, Search, X } from 'lucide-react';
import { useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { actions, coalesce } from '../../../../state/index.ts';
import { useShell, useShellState, useView } from '../../core/context.ts';
import { useSignal } from '../../core/signal.ts';
import { useDelay } from '../filters/use-delay.ts';
import { IconButton } from '../../ui/Button.tsx';
import { TextInput } from '../../ui/inputs.tsx';
import { canStep, progressOf } from './progress.ts';

export function SearchBox(): ReactNode {
  const shell = useShell();
  const { quickSearchApi: api } = shell.api;
  const words = shell.strings.quickSearch;
  const {
    searchText = '',
    filterRows = false,
    quickSearchDebounceTime = 250,
  } = useShellState((state) => state.quickSearch);
  const { groupBy, pivot } = useView();
  const found = useSignal(shell.local(progressOf).found);
  const [draft, setDraft] = useState<string>();
  const input = useRef<HTMLInputElement>(null);
  const delay = useDelay();

  const type = (text: string): void => {
    setDraft(text);
    delay.schedule(() => {
      shell.dispatch(
        coalesce(actions.updateSettings({ quickSearch: { searchText: text || undefined } }), 'quick-search'),
      );
      setDraft(undefined);
    }, quickSearchDebounceTime);
  };
  const clear = (): void => {
    type('');
    delay.flush();
    input.current!.focus();
  };
  const onKeyDown = ({ key, shiftKey, nativeEvent }: KeyboardEvent): void => {
    if (nativeEvent.isComposing) return;
    if (key === 'Escape') clear();
    if (key !== 'Enter') return;
    delay.flush();
    // A server's matches cannot be stepped through, so they are brought to the user.
    if (shell.sourceProps?.lazyLoad && api.getSearchText()) api.setFilterRows(true);
    else api[shiftKey ? 'goToPreviousMatch' : 'goToNextMatch']();
  };
  const count = found && `${found.count.toLocaleString(shell.locale)}${found.isComplete ? '' : '+'}`;
  const describe = groupBy.length || pivot ? words.countOnShow : words.count;
  const status =
    count &&
    (found.index === undefined
      ? describe(count)
      : words.position((found.index + 1).toLocaleString(shell.locale), count));
  const text = draft ?? searchText;
  const tools = (
    <>
      <span role="status" aria-busy={found && !found.isComplete}>
        {status}
      </span>
      {canStep(shell) && (
        <>
          <IconButton
            size="small"
            icon={<ChevronUp />}
            label={words.previous}
            disabled={!found?.count}
            onClick={api.goToPreviousMatch}
          />
          <IconButton
            size="small"
            icon={<ChevronDown />}
            label={words.next}
            disabled={!found?.count}
            onClick={api.goToNextMatch}
          />
        </>
      )}
      {text && (
        <>
          <IconButton
            size="small"
            icon={<Funnel />}
            label={pivot ? words.filterPivot : words.filterRows}
            aria-pressed={filterRows}
            onClick={() => api.setFilterRows(!filterRows)}
          />
          <IconButton size="small" icon={<X />} label={words.clear} onClick={clear} />
        </>
      )}
    </>
  );
  return (
    <TextInput
      role="searchbox"
      className="gs-quick-search"
      aria-label={words.title}
      placeholder={shell.strings.common.search}
      inputRef={input}
      before={<Search />}
      after={tools}
      value={text}
      onChange={type}
      onKeyDown={onKeyDown}
      onBlur={delay.flush}
    />
  );
}
